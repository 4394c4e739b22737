// What every page has at its top.

import { button, h } from "./dom.js";
import { language, switchLanguage, t } from "./words.js";

export function brand() {
  return h("a", { class: "brand", href: "/", title: t("web.home") }, h("img", { src: "/app/logo.svg", alt: "", width: 26, height: 26 }), "Limiar");
}

export function languageSwitch() {
  return button(t("web.other_language"), switchLanguage, { class: "button bare", lang: language === "pt" ? "en" : "pt-BR" });
}

export function siteHeader() {
  return h("header", { class: "top" }, brand(), h("span", { class: "grow" }), languageSwitch());
}

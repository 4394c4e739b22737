// Chooses the page by the address: a model, the guided form, or the start.

import { h } from "./dom.js";
import { siteHeader } from "./header.js";
import { setup, t } from "./words.js";

document.documentElement.lang = setup.language;
const query = new URLSearchParams(location.search);
const model = query.get("model");

// A file that is dropped beside its target would replace the page.
for (const name of ["dragover", "drop"]) {
  addEventListener(name, (event) => /** @type {DragEvent} */ (event).dataTransfer?.types.includes("Files") && event.preventDefault());
}

try {
  if (model) {
    await (await import("./model.js")).showModel(model);
  } else if (query.has("guide")) {
    (await import("./guide.js")).showGuide();
  } else {
    await (await import("./start.js")).showStart();
  }
} catch (error) {
  document.body.replaceChildren(
    siteHeader(),
    h(
      "main",
      { class: "sheet" },
      h("h1", {}, t("web.cannot_open")),
      h("p", { class: "lead" }, error instanceof Error ? error.message : String(error)),
      h("a", { class: "button primary", href: "/" }, t("web.home")),
    ),
  );
}

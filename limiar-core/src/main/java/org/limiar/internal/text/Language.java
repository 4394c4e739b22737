package org.limiar.internal.text;

import java.util.Locale;

/** A language of the message bundles, with its way of writing numbers. */
public enum Language {
  EN("en", '.', ','),
  PT("pt-BR", ',', '.');

  private final String tag;
  private final char decimalMark;
  private final char groupMark;

  Language(String tag, char decimalMark, char groupMark) {
    this.tag = tag;
    this.decimalMark = decimalMark;
    this.groupMark = groupMark;
  }

  /** Portuguese for any Portuguese locale ({@code pt}, {@code pt_BR.UTF-8}), otherwise English. */
  public static Language ofLocale(String locale) {
    return locale.toLowerCase(Locale.ROOT).startsWith("pt") ? PT : EN;
  }

  /** The value of {@code --lang} and the suffix of the bundles. */
  public String code() {
    return tag.substring(0, 2);
  }

  /** The BCP 47 tag. */
  public String tag() {
    return tag;
  }

  public char decimalMark() {
    return decimalMark;
  }

  public char groupMark() {
    return groupMark;
  }
}

package org.limiar.internal.format;

import org.limiar.internal.text.Bundles;
import org.limiar.internal.text.Message;

/**
 * A key that the format fixes.
 *
 * @param helpPrefix its help is the message {@code PREFIX.NAME}, or else {@code format.NAME}, which
 *     several keys of this name share
 */
public record Key(String name, Type type, boolean required, String helpPrefix) {
  public Message help() {
    String own = helpPrefix + "." + name;
    return Message.of(Bundles.has(own) ? own : "format." + name);
  }
}

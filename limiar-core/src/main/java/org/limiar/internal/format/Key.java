package org.limiar.internal.format;

import java.util.stream.Stream;
import org.limiar.internal.text.Bundles;
import org.limiar.internal.text.Message;

/**
 * A key that the format fixes.
 *
 * @param helpPrefix its help is the message {@code PREFIX.NAME}, or one that several keys of this
 *     name share: {@code format.NAME} or {@code cli.option.NAME}
 */
public record Key(String name, Type type, boolean required, String helpPrefix) {
  public Message help() {
    return Stream.of(helpPrefix, "format", "cli.option")
        .map(prefix -> prefix + "." + name)
        .filter(Bundles::has)
        .findFirst()
        .map(Message::of)
        .orElseThrow(() -> new IllegalStateException("no help for " + helpPrefix + "." + name));
  }
}

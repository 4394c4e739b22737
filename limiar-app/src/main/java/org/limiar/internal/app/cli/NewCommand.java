package org.limiar.internal.app.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.catalog.Examples;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.app.files.FileKind;
import org.limiar.internal.app.files.OutputFiles;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;

/** Writes the starter model, or a copy of an example. It replaces nothing. */
final class NewCommand extends Command {
  private static final String STARTER = "starter";

  NewCommand() {
    super("new", "[PATH]");
  }

  @Override
  List<Option> options() {
    return List.of(Option.value("example", "NAME"), Option.flag("list"));
  }

  @Override
  int run(Invocation call) {
    if (call.has("list")) {
      Examples.names()
          .forEach(
              name -> call.out().printf("%-22s %s%n", name, Examples.title(name, call.language())));
      return DONE;
    }
    Path target = Path.of(call.argument(0).orElse(call.value("example").orElse(Examples.MODEL)));
    boolean oneFile = ModelFile.isNamedLikeOne(target);
    Path model = oneFile ? target : target.resolve(Examples.MODEL);
    Map<Path, byte[]> copies = new LinkedHashMap<>();
    files(call)
        .forEach(
            (name, bytes) -> {
              if (!oneFile || !name.endsWith(".md")) {
                copies.put(name.equals(Examples.MODEL) ? model : model.resolveSibling(name), bytes);
              }
            });
    for (Path file : copies.keySet()) {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw CommandCodes.FILE_EXISTS.exception(Position.NOWHERE, file.toString());
      }
    }
    OutputFiles output = new OutputFiles();
    copies.forEach((file, bytes) -> output.add(file, FileKind.NONE, bytes));
    output.save();
    call.tell(Message.of("new.wrote", model.toString()));
    return DONE;
  }

  private static Map<String, byte[]> files(Invocation call) {
    Map<String, byte[]> files =
        Examples.files(call.value("example").orElse(STARTER), Position.ofFile("--example"));
    return call.has("example")
        ? files
        : Map.of(
            Examples.MODEL,
            Objects.requireNonNull(files.get(Message.of("new.starter_file").in(call.language()))));
  }
}

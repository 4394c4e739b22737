package org.limiar.internal.app.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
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
final class NewCommand {
  static final List<Option> OPTIONS = List.of(Option.value("example", "NAME"), Option.flag("list"));

  private static final String STARTER = "starter";

  private NewCommand() {}

  static int run(Invocation call) {
    if (call.has("list")) {
      for (String name : Examples.names()) {
        call.out().printf("%-22s %s%n", name, Examples.title(name, call.language()));
      }
      return Command.DONE;
    }
    Path target = Path.of(call.argument(0).orElse(call.value("example").orElse(Examples.MODEL)));
    boolean oneFile = ModelFile.isNamedLikeOne(target);
    Path model = oneFile ? target : target.resolve(Examples.MODEL);
    OutputFiles output = new OutputFiles();
    for (Map.Entry<String, byte[]> file : files(call).entrySet()) {
      String name = file.getKey();
      if (!oneFile || !name.endsWith(".md")) {
        Path copy = name.equals(Examples.MODEL) ? model : model.resolveSibling(name);
        if (Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
          throw CommandCodes.FILE_EXISTS.exception(Position.NOWHERE, copy.toString());
        }
        output.add(copy, FileKind.NONE, file.getValue());
      }
    }
    output.save();
    call.tell(Message.of("new.wrote", model.toString()));
    return Command.DONE;
  }

  private static Map<String, byte[]> files(Invocation call) {
    Map<String, byte[]> files =
        Examples.files(call.value("example").orElse(STARTER), Position.ofFile("--example"));
    String starter = Message.of("new.starter_file").in(call.language());
    return call.has("example")
        ? files
        : Map.of(Examples.MODEL, Objects.requireNonNull(files.get(starter)));
  }
}

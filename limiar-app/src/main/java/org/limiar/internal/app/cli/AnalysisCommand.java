package org.limiar.internal.app.cli;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.catalog.Analyses;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.AnalysisEntry;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Message;
import org.limiar.internal.yaml.Yaml;

/**
 * Runs any analysis on a model. It starts from the options of the file's analysis of the same name,
 * or of the one that {@code --analysis} names; flags override them.
 */
record AnalysisCommand(Analyses kind) implements Command {
  @Override
  public String key() {
    return kind.key();
  }

  @Override
  public List<String> arguments() {
    return List.of("MODEL");
  }

  @Override
  public List<Option> options() {
    List<Option> runners = kind.view().analysis().sharesDraws() ? Runners.OPTIONS : List.of();
    return Command.joined(
        own(), List.of(Option.value("analysis", "NAME")), Invocation.SHOWING, runners);
  }

  @Override
  public int run(Invocation call) {
    ModelFile file = Analyses.open(call.path(0));
    Yaml.Mapping options = call.options(own());
    Optional<AnalysisEntry> named = named(file.model(), call);
    if (named.isPresent()) {
      call.tell(Message.of("cli.from_analysis", named.get().name()));
      options = named.get().options().overriddenBy(options);
    }
    return call.show(file.plan(kind.view(), options).run(call.work()).output());
  }

  private List<Option> own() {
    return ModelFile.options(kind.view().analysis());
  }

  private Optional<AnalysisEntry> named(Model model, Invocation call) {
    List<AnalysisEntry> ofKind =
        model.study().analyses().stream().filter(a -> a.kind().equals(kind.key())).toList();
    String name = call.value("analysis").orElse(kind.key());
    Optional<AnalysisEntry> found = ofKind.stream().filter(a -> a.name().equals(name)).findFirst();
    if (found.isEmpty() && call.has("analysis")) {
      List<String> names = ofKind.stream().map(AnalysisEntry::name).toList();
      throw Flags.unknown("analysis", Message.of("cli.analysis"), name, names);
    }
    return found;
  }
}

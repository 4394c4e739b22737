package org.limiar.internal.app.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Perspective;
import org.limiar.internal.model.Variant;
import org.limiar.internal.read.TableFiles;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/**
 * What an analysis looks at.
 *
 * @param model with the variant applied
 * @param files opens data files beside the model
 * @param written as its file has it, before the variant
 */
public record Subject(Model model, Variant variant, TableFiles files, Model written) {
  /** The model's title, over a line that says which version of it this is. */
  public Document document(List<Section> sections) {
    String title = model.metadata().title();
    return new Document(
        Text.of(title.isEmpty() ? model.origin().source().name() : title),
        version(),
        sections,
        model.metadata().translations());
  }

  public Document document(Section... sections) {
    return document(List.of(sections));
  }

  /** Empty for the model as written. */
  public Text version() {
    List<Text> parts = new ArrayList<>();
    if (!variant.subgroup().isEmpty()) {
      parts.add(Message.of("text.in_subgroup", variant.subgroup()));
    }
    if (!variant.scenario().isEmpty()) {
      parts.add(Message.of("text.in_scenario", variant.scenario()));
    }
    for (Definition set : variant.set().all()) {
      String value = set.formulas().size() == 1 ? set.formulas().get(0).text() : "…";
      if (set instanceof Parameter parameter && parameter.distribution() != null) {
        value = parameter.distribution().written().text();
      }
      parts.add(Message.of("model.equals", set.name(), value));
    }
    return parts.isEmpty() ? Text.EMPTY : Message.of("view.version", parts);
  }

  /** The perspective whose costs count; empty if the model names none. */
  public Optional<String> perspective() {
    return variant.perspective().isEmpty()
        ? model.study().perspectives().stream().map(Perspective::name).findFirst()
        : Optional.of(variant.perspective());
  }
}

package org.limiar.internal.analysis;

import java.util.Optional;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Perspective;
import org.limiar.internal.model.Variant;

/**
 * What an analysis looks at.
 *
 * @param model with the variant applied
 * @param files opens data files beside the model
 * @param written as its file has it, before the variant
 */
public record Subject(Model model, Variant variant, DataFiles files, Model written) {
  /** The perspective whose costs count; empty if the model names none. */
  public Optional<String> perspective() {
    return variant.perspective().isEmpty()
        ? model.study().perspectives().stream().map(Perspective::name).findFirst()
        : Optional.of(variant.perspective());
  }
}

package org.limiar.internal.app.analysis;

import static org.limiar.internal.format.Type.Scalar.NUMBER;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.format.Key;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Part;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Variant;
import org.limiar.internal.modelfile.ModelReader;
import org.limiar.internal.modelfile.VariantReader;
import org.limiar.internal.read.DefinitionReader;
import org.limiar.internal.read.ReadContext;
import org.limiar.internal.yaml.Yaml;

/** A model as its file has it, with the way to the data files beside it. */
public record ModelFile(Model model, DataFiles files) {
  /** Their help is {@code variant.option.KEY}. */
  public static final List<Option> VARIANT_OPTIONS =
      List.of(
          Option.named("set", "NAME=VALUE", DefinitionReader.SET),
          Option.value("scenario", "NAME", Part.SCENARIO),
          Option.value("subgroup", "NAME", Part.SUBGROUP),
          Option.value("perspective", "NAME", Part.PERSPECTIVE),
          Option.value("patients", "N", NUMBER),
          Option.value("seed", "S", NUMBER));

  /**
   * The analysis's own options, then the variant options that it has not taken over, as a PSA takes
   * the seed.
   */
  public static List<Option> options(Analysis<?> analysis) {
    Map<String, Option> byKey = new LinkedHashMap<>();
    Stream.concat(analysis.options().stream(), VARIANT_OPTIONS.stream())
        .forEach(option -> byKey.putIfAbsent(option.key(), option));
    return List.copyOf(byKey.values());
  }

  /** The {@link #options} as keys of a model file. */
  public static Keys keys(Analysis<?> analysis) {
    List<String> own = analysis.options().stream().map(Option::key).toList();
    Keys keys = Keys.of("analysis");
    for (Option option : options(analysis)) {
      String area = own.contains(option.key()) ? analysis.name() : "variant";
      keys = keys.with(new Key(option.key(), option.type(), false, area + ".option"));
    }
    return keys;
  }

  public static ModelFile open(Path file) {
    DataFiles files = DataFiles.beside(file);
    return new ModelFile(ModelReader.read(file, files), files);
  }

  public static boolean isNamedLikeOne(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml");
  }

  /** The version of the model that the variant options choose; other keys are ignored. */
  public Subject subject(Yaml.Mapping options) {
    Variant variant =
        ReadContext.against(model, "", options, field -> VariantReader.read(field, model, files));
    return new Subject(model.in(variant), variant, files, model);
  }

  /** Throws the options' errors. */
  public Plan<AnalysisResult> plan(AnalysisView<?> view, Yaml.Mapping options) {
    Analysis<?> analysis = view.analysis();
    List<String> own = analysis.options().stream().map(Option::key).toList();
    List<Yaml.Entry> others =
        options.entries().stream().filter(entry -> !own.contains(entry.key())).toList();
    Subject subject = subject(new Yaml.Mapping(others, options.position()));

    return ReadContext.against(
        subject.model(),
        analysis.name(),
        options,
        field -> view.plan(subject, field.allow(keys(analysis))));
  }
}

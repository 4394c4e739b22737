package org.limiar.internal.structure.transmission;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.engine.Engine;
import org.limiar.internal.engine.EngineContext;
import org.limiar.internal.engine.Work;
import org.limiar.internal.finding.StructureAudit;
import org.limiar.internal.format.Type;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Strata;
import org.limiar.internal.model.Structure;
import org.limiar.internal.quantity.Expected;
import org.limiar.internal.quantity.FormulaVisitor;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.TableFiles;
import org.limiar.internal.structure.KindImplementation;
import org.limiar.internal.structure.transmission.audit.EmptyCompartments;
import org.limiar.internal.structure.transmission.audit.PopulationSizes;
import org.limiar.internal.structure.transmission.audit.SolverStep;
import org.limiar.internal.structure.transmission.read.StrataReader;
import org.limiar.internal.structure.transmission.read.TimeReader;
import org.limiar.internal.structure.transmission.read.TransmissionReader;

/** Transmission models, solved as differential equations. */
public final class TransmissionKind implements KindImplementation {
  @Override
  public Type format() {
    return TransmissionReader.KEYS;
  }

  @Override
  public Strata readStrata(Field file) {
    return StrataReader.read(file);
  }

  @Override
  public Transmission read(Field file, Definitions definitions, TableFiles files) {
    return new TransmissionReader(file.get(Transmission.KEY)).read(definitions);
  }

  @Override
  public double readLength(Structure structure, Field length) {
    Transmission model = (Transmission) structure;
    Transmission longer = model.lasting(TimeReader.length(length, model.unit(), model.horizon()));
    TransmissionReader.checkSize(longer, length, length);
    return longer.horizon();
  }

  @Override
  public Engine engine(EngineContext context) {
    return new TransmissionEngine(context, (Transmission) context.model().structure());
  }

  @Override
  public Transmission reportingEvery(Structure structure, Field period) {
    Transmission model = (Transmission) structure;
    return model.reportingEvery(
        TimeReader.length(period, model.unit(), model.reportEvery()), period.valueAt());
  }

  @Override
  public StructureAudit audit(Model model, Work work) {
    Transmission system = (Transmission) model.structure();
    return new StructureAudit(
        List.of(),
        List.of(new SolverStep(system), new EmptyCompartments(system), new PopulationSizes(system)),
        List.of());
  }

  @Override
  public Structure visitFormulas(Structure structure, FormulaVisitor visitor) {
    Transmission system = (Transmission) structure;
    Expected rate = Expected.rate(system.unit().toYears(1));
    List<Transmission.Flow> flows = new ArrayList<>(system.flows());
    flows.replaceAll(
        flow ->
            new Transmission.Flow(
                flow.position(), visit(flow.move(), rate, visitor), flow.perCapita(), flow.kind()));
    List<Transmission.Event> events = new ArrayList<>();
    for (Transmission.Event event : system.events()) {
      Expected amount =
          event.measure() == Transmission.Event.Measure.SHARE ? Expected.SHARE : Expected.ANYTHING;
      List<Transmission.Move> moves =
          event.moves().stream().map(move -> visit(move, amount, visitor)).toList();
      events.add(
          new Transmission.Event(
              event.position(), event.timing(), event.measure(), moves, event.set()));
    }
    return system
        .withFlows(flows)
        .withEvents(events)
        .paying(visitor.visit(system.perYear(), Expected.amount(1)));
  }

  private static Transmission.Move visit(
      Transmission.Move move, Expected amount, FormulaVisitor visitor) {
    return new Transmission.Move(
        move.from(),
        move.to(),
        visitor.visit(move.amount(), amount),
        visitor.visit(move.pay(), Expected.ANYTHING));
  }
}

package org.limiar.internal.structure;

import org.limiar.internal.engine.Engine;
import org.limiar.internal.engine.EngineContext;
import org.limiar.internal.engine.Work;
import org.limiar.internal.finding.StructureAudit;
import org.limiar.internal.format.Type;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Strata;
import org.limiar.internal.model.Structure;
import org.limiar.internal.quantity.FormulaVisitor;
import org.limiar.internal.quantity.KindCheck;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.TableFiles;
import org.limiar.internal.text.code.TransmissionCodes;

/**
 * What a kind of structure must provide. Each method is given only structures of its own kind. Only
 * what a kind may do without has a default.
 */
public interface KindImplementation extends KindCheck.Traversal {
  /** What its section of a model file holds. */
  Type format();

  /** Reads its part of a whole model file. */
  Structure read(Field file, Definitions definitions, TableFiles files);

  /** Reads and checks another {@link TimeFrame#length} for a structure that has a time frame. */
  double readLength(Structure structure, Field length);

  /** Compiles the structure of the context's model. */
  Engine engine(EngineContext context);

  /** Its own audit rules, for a model that may not be able to run. */
  StructureAudit audit(Model model, Work work);

  /** Tells a visitor what each formula is taken for, and gives the structure with its answers. */
  @Override
  Structure visitFormulas(Structure structure, FormulaVisitor visitor);

  /** Reads the strata, which must be known before any formula of the file is read. */
  default Strata readStrata(Field file) {
    return Strata.NONE;
  }

  /** The structure with its results reported by the given period, or else an error in the field. */
  default Structure reportingEvery(Structure structure, Field period) {
    period.reject(TransmissionCodes.NOT_TRANSMISSION, period.key());
    return structure;
  }
}

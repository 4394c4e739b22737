package org.limiar.internal.read;

import java.util.List;
import org.limiar.internal.model.LookupTable;
import org.limiar.internal.model.Metadata;
import org.limiar.internal.model.Places;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.code.ModelCodes;

/** Opens the data files that a model names. The core itself reads no spreadsheets. */
public interface TableFiles {
  /** Refuses every file. */
  TableFiles NONE =
      (entry, about) -> {
        throw ModelCodes.NO_DATA_FILES.exception(entry.get("file").valueAt());
      };

  /**
   * The table that an entry of {@code tables} with a {@code file} describes. It checks the entry's
   * keys, and records the file with {@link ReadContext#used}.
   */
  LookupTable table(Field entry, Metadata about);

  /**
   * Columns of the table that {@code entry} describes, with a number for each row.
   *
   * @param wanted each a heading, or a mapping with {@code column} and perhaps {@code equals},
   *     which gives 1 where the cell is that word and 0 elsewhere
   */
  default List<double[]> columns(Field entry, List<Field> wanted) {
    throw ModelCodes.NO_DATA_FILES.exception(entry.get("file").valueAt());
  }

  /** The places that the first of these columns' files lists, with a number from each column. */
  default Places places(List<Field> columns) {
    throw ModelCodes.NO_DATA_FILES.exception(columns.get(0).get("file").valueAt());
  }

  /** Which of the {@link #places}' names a user means by a code or a name; throws if none. */
  default int place(List<String> names, Field written) {
    return written.indexIn(names, Message.of("model.subgroup"));
  }
}

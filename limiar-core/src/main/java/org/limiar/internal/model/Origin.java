package org.limiar.internal.model;

import java.io.Serializable;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Source;

/**
 * Where a model came from.
 *
 * @param dataFiles the files that its tables were read from
 * @param warnings those given while the file was read
 * @param accepted the findings of the audit that the file answers
 */
public record Origin(
    Source source,
    byte[] bytes,
    List<Fingerprint> dataFiles,
    List<Problem> warnings,
    FormulaUses uses,
    List<Acceptance> accepted)
    implements Serializable {

  /** Identifies a file's exact content. */
  public record Fingerprint(String name, String sha256) implements Serializable {
    public static Fingerprint of(String name, byte[] bytes) {
      try {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes);
        return new Fingerprint(name, HexFormat.of().formatHex(digest));
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every Java platform has SHA-256", e);
      }
    }
  }

  /** Of the model file itself. */
  public Fingerprint fingerprint() {
    return Fingerprint.of(source.name(), bytes);
  }
}

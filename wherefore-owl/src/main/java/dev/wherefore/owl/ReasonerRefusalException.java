package dev.wherefore.owl;

import java.util.Objects;

/** The reasoner did not take the ontology, as when that is outside OWL 2 DL. */
public final class ReasonerRefusalException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes what the reasoner threw. */
  public ReasonerRefusalException(RuntimeException cause) {
    super(
        "the reasoner cannot work on this ontology: "
            + Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                .replaceAll("\\s+", " "),
        cause);
  }
}

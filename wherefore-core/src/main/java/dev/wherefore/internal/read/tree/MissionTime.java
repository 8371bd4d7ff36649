package dev.wherefore.internal.read.tree;

import dev.wherefore.internal.read.Lines;
import java.util.OptionalDouble;

/** The time for which rates become probabilities. It warns if it is assumed, or idle. */
public final class MissionTime {
  /** A year, as in SCRAM. */
  private static final int USUAL_HOURS = 8760;

  private final OptionalDouble given;
  private boolean used;

  public MissionTime(OptionalDouble given) {
    this.given = given;
  }

  double neededAt(Place place) {
    if (!used && given.isEmpty()) {
      place.warn("no mission time was given, so it is " + USUAL_HOURS + " hours");
    }
    used = true;
    return given.orElse(USUAL_HOURS);
  }

  public void warnIfIdle(Lines file) {
    if (!used && given.isPresent()) {
      file.warn(0, "the mission time has no effect, as no probability depends on it");
    }
  }
}

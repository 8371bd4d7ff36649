package dev.wherefore.owl;

import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The end of a {@link Query}. Only the library implements this interface. */
public interface Findings {
  /** In how many of the entailments and justifications that were found an axiom takes part. */
  record Impact(Axiom axiom, int entailments, long justifications) {}

  /** Returns the status of the part that fared worst. */
  Status status();

  /** Returns the reasons why even a search that ended may have missed something. */
  List<Incompleteness> incompleteness();

  /** Returns the selected faults, if the query was for what is unsatisfiable. */
  List<Fault> faults();

  /** Returns the number of entailments that are known to follow. */
  long entailed();

  /** Returns the number of entailments that a finished search found not to follow. */
  long notEntailed();

  /** Returns the number of entailments that were left out, as {@link Query#since} has them too. */
  default long notNew() {
    return 0;
  }

  /**
   * Returns each group of equivalent classes that has a pair among the entailments, if the query
   * was for those.
   */
  default List<List<Entity>> equivalentClasses() {
    return List.of();
  }

  /** Returns the number of justifications, repairs or additions. */
  long count();

  /** Returns the axioms in the most entailments first, if that was asked for. */
  List<Impact> impact();

  /** Returns how the search for a fix ended, if it was asked for and reached. */
  Optional<Outcome<List<Axiom>>> fix();

  /** Returns counts of the work done, by name. The names may differ between releases. */
  Map<String, Long> statistics();
}

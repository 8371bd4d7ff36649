package dev.wherefore.models.internal.minizinc;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.base.SourceCheck;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.models.internal.flatzinc.FlatModel;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.BitSet;
import java.util.List;

/** Checks a result by compiling and solving the model that is left when the user acts on it. */
final class Recompilation implements SourceCheck {
  private final ModelFiles files;
  private final List<Instance> instances;

  Recompilation(ModelFiles files, List<Instance> instances) {
    this.files = files;
    this.instances = instances;
  }

  @Override
  public boolean refutes(boolean satisfiable, BitSet kept, Options options) {
    ConstraintModel model;
    try {
      Flattener.Result result =
          Flattener.compile(
              files, Restriction.to(kept, instances), Library.REIFIED_FORMS, options.budget());
      FlatModel flat = result.model();
      if (flat == null) {
        throw result.messages().error("");
      }
      model = new Selectors(flat, List.of(), files.declarations).translate(warning -> {});
    } catch (InterruptedIOException stop) {
      throw new Stopped();
    } catch (IOException failure) {
      throw new VerificationException("the source cannot be checked: " + failure.getMessage());
    }
    Outcome<Subset<Item>> conflict =
        Mus.one(Constraints.of(model.formula()), options.withVerify(false));
    Stopped.unlessComplete(conflict.status());
    return conflict.status() == Status.COMPLETE && conflict.best().isPresent() == satisfiable;
  }
}

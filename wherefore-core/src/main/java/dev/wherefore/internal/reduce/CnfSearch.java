package dev.wherefore.internal.reduce;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SingleCall;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.math.BigInteger;

/** Decides a CNF as it is given, and reports the result in terms of its dual-rail encoding. */
public final class CnfSearch {
  private final DirectEncoding cnf;
  private final Bounds<Model> bounds;
  private final Context context;

  /** One rail of each variable is false. */
  private final BigInteger cost;

  public CnfSearch(DirectEncoding cnf, Options options) {
    this.cnf = cnf;
    cost = BigInteger.valueOf(cnf.variables());
    bounds = new Bounds<>(new Weights(cnf.weights), options.progress());
    bounds.require(cost);
    context = new Context(options);
  }

  public Outcome<Model> run() {
    Status status = context.run(this::decide);
    return bounds.end(status, () -> "the constraints cannot all be met", context.statistics());
  }

  private void decide(Context own) {
    SingleCall.solve(own, cnf.variables(), cnf.clauses())
        .ifPresent(model -> bounds.offer(cost, () -> onRails(model)));
    bounds.close();
  }

  private Model onRails(Model model) {
    int variables = cnf.variables();
    return literal ->
        model.isTrue(
            Math.abs(literal) <= variables
                ? literal
                : Integer.signum(literal) * variables - literal);
  }
}

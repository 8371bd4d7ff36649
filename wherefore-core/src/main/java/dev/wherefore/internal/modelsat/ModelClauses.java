package dev.wherefore.internal.modelsat;

import dev.wherefore.internal.encoding.TooLarge;
import dev.wherefore.internal.model.Network;
import dev.wherefore.logic.Formula;
import java.util.Map;

/** The clauses behind the formula of a constraint model. */
public final class ModelClauses implements Formula.Encoder {
  private final Network network;
  private final Object owner;

  public ModelClauses(Network network, Object owner) {
    this.network = network;
    this.owner = owner;
  }

  /** Returns the public model, whose package comes after this one. */
  public Object owner() {
    return owner;
  }

  @Override
  public Map<Integer, String> variableNames() {
    return network.factNames();
  }

  @Override
  public Formula clauses() {
    throw new TooLarge("constraint models have no encoding yet");
  }
}

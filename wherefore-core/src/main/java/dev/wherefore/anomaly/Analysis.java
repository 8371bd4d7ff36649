package dev.wherefore.anomaly;

import static java.util.Objects.requireNonNull;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.cp.graph.Unknown;
import dev.wherefore.internal.entailment.CheapestCore;
import dev.wherefore.internal.entailment.IncrementalBackbone;
import dev.wherefore.internal.entailment.LazyOracle;
import dev.wherefore.internal.entailment.NamedInstance;
import dev.wherefore.internal.entailment.ReasonCheck;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Feature;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.model.ConstraintModel;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One run of the analyses. The quick parts come first, so that a stopped run has the most. */
final class Analysis {

  /** What a stopped run may still spend on telling root causes from the rest. */
  private static final Duration LAST_ORDERING = Duration.ofMillis(200);

  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final Formula formula;
  private final Context context;
  private final List<Finding> findings = new ArrayList<>();

  private boolean partial;

  Analysis(Formula formula, Context context) {
    this.formula = formula;
    this.context = context;
  }

  /** Returns the findings so far, each with a minimal reason. */
  List<Finding> findings() {
    return findings;
  }

  /** Tells whether some variables have too many values to be looked at. */
  boolean isPartial() {
    return partial;
  }

  void run(boolean smallest) {
    // The searches for conflicts also serve a constraint model that is too large for clauses.
    if (ConstraintModel.of(formula).isPresent() && explainVoid(smallest)) {
      return;
    }
    NamedInstance model = new NamedInstance(formula, context.budget());
    Model reference = model.sparseModel(context);
    if (reference == null) {
      explainVoid(smallest);
      return;
    }
    partial = !model.wide.isEmpty();
    if (partial) {
      warn(
          "impossible values are not listed for variables of more than "
              + Unknown.MAX_FACTS
              + " values, such as "
              + model.wide.get(0).unknown().name());
    }
    LazyOracle oracle = new LazyOracle(model.instance, reference, context);
    try {
      findDeadAndFalseOptional(model, oracle);
      Redundancy redundancy = new Redundancy(model, oracle);
      redundancy.find(findings::add);
      redundancy.markRemovable(findings);
      if (smallest) {
        improveAll(oracle);
      }

      RootCauses.link(findings, model, oracle);
    } catch (Stopped stopped) {
      oracle.setBudget(Budget.of(LAST_ORDERING));
      RootCauses.link(findings, model, oracle);
      throw stopped;
    } finally {
      if (context.options().verify()) {
        findings.forEach(finding -> verify(finding, model.instance));
      }
    }
  }

  private void warn(String message) {
    context.options().warnings().accept(message);
  }

  private void improveAll(LazyOracle oracle) {
    Budget patience = Budget.of(PATIENCE);
    boolean[] warned = {false};
    oracle.setBudget(
        context
            .budget()
            .until(
                () -> {
                  if (!warned[0] && patience.isSpent()) {
                    warned[0] = true;
                    warn(
                        "all anomalies are found, but to prove their reasons smallest takes long;"
                            + " if stopped now, the search gives them with minimal reasons");
                  }
                  return false;
                }));
    Weights ones = new Weights(Collections.nCopies(formula.items().size(), BigDecimal.ONE));
    findings.forEach(finding -> improve(finding, oracle, ones, Threshold.ANOMALY_ITERATIONS.get()));
    findings.forEach(finding -> improve(finding, oracle, ones, Long.MAX_VALUE));
  }

  private void findDeadAndFalseOptional(NamedInstance model, LazyOracle reasons) {
    Instance instance = model.instance;
    CdclOracle oracle =
        model.loadInto(
            new CdclOracle(instance.variables(), context.budget(), context.statistics()));
    IncrementalBackbone backbone = new IncrementalBackbone(oracle, model.dense);
    backbone.update(new int[0]);
    for (int i = 0; i < model.shown.length; i++) {
      if (backbone.isForced(-model.dense[i])) {
        explain(Anomaly.Type.DEAD, model.shown[i], reasons, model.dense[i]);
      }
    }
    for (Feature feature : model.formula.features()) {
      if (feature.kind() == Feature.Kind.OPTIONAL) {
        int child = instance.denseLiteral(feature.variable());
        int parent = instance.denseLiteral(feature.parent());
        // Where the parent is in every product, the backbone has the answer.
        if (!backbone.isForced(-child)
            && (backbone.isForced(parent)
                ? backbone.isForced(child)
                : !oracle.isSatisfiable(parent, -child))) {
          explain(Anomaly.Type.FALSE_OPTIONAL, feature.variable(), reasons, parent, -child);
        }
      }
    }
  }

  private void explain(Anomaly.Type type, int variable, LazyOracle oracle, int... goal) {
    Finding finding = new Finding(type, variable, -1, List.of(IntArrays.negated(goal)), goal);
    oracle.begin(goal);
    finding.reason = requireNonNull(oracle.minimalCore());
    findings.add(finding);
  }

  private void improve(Finding finding, LazyOracle oracle, Weights ones, long maxIterations) {
    if (finding.isSmallest()) {
      return;
    }
    oracle.beginWithout(finding.goal, finding.item);
    CheapestCore search = new CheapestCore(oracle, ones, finding.reason, context);
    try {
      finding.smallest = search.prove(maxIterations);
    } finally {
      finding.reason = search.best();
    }
  }

  /** Tells whether the model is void. */
  private boolean explainVoid(boolean smallest) {
    List<Item> items = formula.items();
    Constraints<Item> constraints = Constraints.of(formula).withWeights(item -> BigDecimal.ONE);
    Options options = context.options();
    Outcome<Subset<Item>> outcome =
        smallest ? Mus.cheapest(constraints, options) : Mus.one(constraints, options);
    context.statistics().addAll(outcome.statistics());
    if (outcome.best().isPresent()) {
      Set<Item> members = new HashSet<>(outcome.best().get().members());
      Finding finding = new Finding(Anomaly.Type.VOID, 0, -1, List.of(new int[0]), new int[0]);
      finding.reason =
          IntArrays.filter(IntArrays.range(items.size()), i -> members.contains(items.get(i)));
      finding.smallest = smallest && outcome.status() == Status.COMPLETE;
      findings.add(finding);
    }
    Stopped.unlessComplete(outcome.status());
    return outcome.best().isPresent();
  }

  private void verify(Finding finding, Instance instance) {
    List<List<int[]>> members = Arrays.stream(finding.reason).mapToObj(instance::item).toList();
    String what = finding.type + " " + new Anomaly(finding, formula, null).name();
    ReasonCheck.require(instance, members, finding.conclusion, what);
  }
}

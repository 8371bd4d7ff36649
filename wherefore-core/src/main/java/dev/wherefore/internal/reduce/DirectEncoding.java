package dev.wherefore.internal.reduce;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.logic.Formula;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * CSP by the direct encoding: a variable for each value, at most one value each, and a clause for
 * each combination that is ruled out. A Boolean has two values, so on a CNF this is the dual rail.
 */
public final class DirectEncoding extends Reduction {

  public final Formula formula;
  private final List<int[]> clauses;
  private final List<int[]> domains;

  /** By variable: the values of its domain. The second rail of a Boolean lies above the formula. */
  private final int[][] domainOf;

  private final List<int[]> choices = new ArrayList<>();

  public DirectEncoding(Formula formula, List<int[]> domains) {
    super(
        ones(2L * formula.variables() - domains.stream().mapToLong(values -> values.length).sum()));
    this.formula = formula;
    this.domains = checked(domains, formula.variables());
    clauses = new ArrayList<>(formula.hardClauses());
    formula.items().forEach(item -> clauses.addAll(item.clauses()));
    domainOf = new int[formula.variables() + 1][];
    for (int[] values : domains) {
      int[] sorted = IntArrays.sorted(values);
      choices.add(sorted);
      for (int value : values) {
        if (domainOf[value] != null) {
          throw new IllegalArgumentException("variable " + value + " stands for two values");
        }
        domainOf[value] = sorted;
      }
    }
    int rail = formula.variables();
    for (int variable = 1; variable <= formula.variables(); variable++) {
      if (domainOf[variable] == null) {
        domainOf[variable] = new int[] {variable, ++rail};
        choices.add(domainOf[variable]);
      }
    }
  }

  public boolean isCnf() {
    return domains.isEmpty();
  }

  int variables() {
    return formula.variables();
  }

  List<int[]> clauses() {
    return clauses;
  }

  @Override
  void encode(Program program) {
    choices.forEach(program::choice);
    for (int[] clause : clauses) {
      // By domain: the values under which the clause's literals of that domain are all false.
      Map<Integer, int[]> failing = new LinkedHashMap<>();
      for (int literal : clause) {
        int[] all = domainOf[Math.abs(literal)];
        int[] sofar = failing.getOrDefault(all[0], all);
        failing.put(
            all[0],
            IntArrays.filter(sofar, value -> literal < 0 ? value == -literal : value != literal));
      }
      forbidAll(program, failing.values());
    }
  }

  private static void forbidAll(Program program, Collection<int[]> factors) {
    int combinations = 1;
    List<int[]> kept = new ArrayList<>();
    for (int[] values : factors) {
      if (values.length == 1
          || (long) combinations * values.length <= Threshold.DIRECT_COMBINATIONS.get()) {
        combinations *= values.length;
        kept.add(values);
      } else {
        int any = program.newVariable();
        Arrays.stream(values).forEach(value -> program.clause(-value, any));
        kept.add(new int[] {any});
      }
    }
    for (int combination = 0; combination < combinations; combination++) {
      int[] tuple = new int[kept.size()];
      for (int i = 0, rest = combination; i < tuple.length; rest /= kept.get(i++).length) {
        tuple[i] = kept.get(i)[rest % kept.get(i).length];
      }
      program.forbid(tuple);
    }
  }

  @Override
  OptionalInt quota() {
    return OptionalInt.of(choices.size());
  }

  @Override
  public BitSet members(Model model) {
    return super.members(model).get(0, formula.variables() + 1);
  }

  @Override
  public boolean accepts(BitSet members) {
    Model model = literal -> members.get(Math.abs(literal)) == (literal > 0);
    return model.satisfiesAll(clauses)
        && domains.stream().allMatch(values -> IntArrays.filter(values, members::get).length == 1);
  }

  @Override
  public BigDecimal value(BitSet members) {
    return BigDecimal.valueOf(choices.size());
  }

  /** Where some variables have names, the others are helpers. */
  @Override
  public boolean shows(int member) {
    return formula.variableNames().isEmpty() || formula.variableNames().containsKey(member);
  }

  @Override
  public @Nullable String name(int member) {
    return formula.variableNames().get(member);
  }
}

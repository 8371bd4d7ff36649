package dev.wherefore.bench;

import dev.wherefore.configuration.Forced;
import dev.wherefore.configuration.Session;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** With equal odds, gives an open name a random value or retracts a random earlier choice. */
final class RandomUser {
  /** A literal of the formula that was chosen or retracted, and what our session made of it. */
  record Step(int literal, boolean retracts, Forced forced, double millis) {}

  private final Options options = Options.defaults().withThreads(1);
  private final Formula model;
  private final Session session;
  private final Random random;
  private final List<Integer> choices = new ArrayList<>();
  private Forced forced;

  RandomUser(Formula model, long seed) {
    this.model = model;
    session = Session.of(model);
    random = new Random(seed);
    forced = session.forced(options).best().orElseThrow();
  }

  Step step() {
    List<Integer> open = choices.isEmpty() || random.nextBoolean() ? open() : List.of();
    boolean retracts = open.isEmpty();
    int literal =
        retracts
            ? choices.remove(random.nextInt(choices.size()))
            : open.get(random.nextInt(open.size())) * (random.nextBoolean() ? 1 : -1);
    String name = model.describe(Math.abs(literal));
    long start = System.nanoTime();
    if (retracts) {
      session.retract(name);
    } else {
      session.choose(name, literal > 0);
      choices.add(literal);
    }
    forced = session.forced(options).best().orElseThrow();
    return new Step(literal, retracts, forced, (System.nanoTime() - start) / 1e6);
  }

  /** Both lists are in the order of the variables, so one pass finds the others. */
  private List<Integer> open() {
    List<Integer> open = new ArrayList<>();
    List<List<String>> lists = List.of(forced.trueNames(), forced.falseNames());
    int[] passed = new int[2];
    model
        .variableNames()
        .forEach(
            (variable, name) -> {
              for (int i = 0; i < 2; i++) {
                if (passed[i] < lists.get(i).size() && lists.get(i).get(passed[i]).equals(name)) {
                  passed[i]++;
                  return;
                }
              }
              open.add(variable);
            });
    return open;
  }
}

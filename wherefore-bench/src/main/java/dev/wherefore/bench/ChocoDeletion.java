package dev.wherefore.bench;

import java.util.Arrays;
import java.util.BitSet;
import org.chocosolver.parser.xcsp.XCSPParser;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.BlackBoxConfigurator;
import org.xcsp.parser.entries.XConstraints.XCtr;

/**
 * What a user of Choco would write for one conflict of an XCSP3 file: leave out each constraint in
 * turn, and solve the rest. Its items are Wherefore's, with the same numbers.
 */
public final class ChocoDeletion {
  private final String file;
  private int items;

  private ChocoDeletion(String file) {
    this.file = file;
  }

  /**
   * Takes a file, and prints a conflict's items or {@code none}. Given items too, it starts from
   * those alone, so it prints them all only if they are a minimal conflict.
   */
  public static void main(String[] args) throws Exception {
    ChocoDeletion loop = new ChocoDeletion(args[0]);
    BitSet dropped = new BitSet();
    if (args.length > 1) {
      dropped.set(1, 1 << 24);
      Arrays.stream(args).skip(1).mapToInt(Integer::parseInt).forEach(dropped::clear);
    }
    if (loop.isSatisfiable(dropped)) {
      System.out.println("none");
      return;
    }
    for (int item = dropped.nextClearBit(1);
        item <= loop.items;
        item = dropped.nextClearBit(item + 1)) {
      dropped.set(item);
      dropped.set(item, !loop.isSatisfiable(dropped));
    }
    dropped.flip(1, loop.items + 1);
    System.out.println(Arrays.toString(dropped.get(0, loop.items + 1).stream().toArray()));
  }

  /** The model is built anew, as posting a constraint may narrow domains for good. */
  private boolean isSatisfiable(BitSet dropped) throws Exception {
    Model model = new Model();
    items = 0;
    new XCSPParser() {
      @Override
      public void loadCtr(XCtr constraint) {
        if (!dropped.get(++items)) {
          super.loadCtr(constraint);
        }
      }
    }.model(model, file);
    BlackBoxConfigurator.forCSP().make(model);
    return model.getSolver().solve();
  }
}

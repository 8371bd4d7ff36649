package dev.wherefore.models.internal.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gecode judges our results on the models' own text, instance by instance. */
class RealModelsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"latin_squares", "golomb"})
  void aConflictIsOneAndMinimalAndARepairWorks(String name)
      throws IOException, InterruptedException {
    Path unused = Needs.program("minizinc");
    Path model = Needs.shared("data/minizinc/" + name + ".mzn");
    Path data = model.resolveSibling(name + ".dzn");
    ModelSource source =
        ModelSource.of(model).withData(Files.exists(data) ? List.of(data) : List.of());
    MiniZincReader.Read read = MiniZincReader.read(Files.readString(model), source, Models.OPTIONS);
    Constraints<Item> constraints = Constraints.of(read.model().formula());
    Options verified = Models.OPTIONS.withVerify(true);

    BitSet conflict = places(Mus.one(constraints, verified).best().orElseThrow());
    assertEquals("=====UNSATISFIABLE=====", judged(read, conflict).get(0));
    for (int member : conflict.stream().toArray()) {
      conflict.clear(member);
      assertTrue(judged(read, conflict).contains("----------"), "not needed: " + member);
      conflict.set(member);
    }
    BitSet rest = places(Mcs.one(constraints, verified).best().orElseThrow());
    rest.flip(0, read.instances().size());
    assertTrue(judged(read, rest).contains("----------"));
  }

  private static BitSet places(Subset<Item> set) {
    BitSet places = new BitSet();
    set.members().forEach(item -> places.set(item.number() - 1));
    return places;
  }

  private List<String> judged(MiniZincReader.Read read, BitSet kept)
      throws IOException, InterruptedException {
    List<Edit> edits = Restriction.to(kept, read.instances());
    StringBuilder text = new StringBuilder("test wherefore_fixed(int: i) = true;");
    read.files().all.forEach(file -> text.append(Edit.apply(file, edits)));
    return Gecode.solve(folder, text.toString().replaceAll("m..imize .*;", "satisfy;"));
  }
}

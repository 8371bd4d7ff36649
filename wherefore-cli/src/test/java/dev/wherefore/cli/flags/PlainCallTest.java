package dev.wherefore.cli.flags;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.cli.command.Commands;
import dev.wherefore.cli.run.Console;
import dev.wherefore.logic.Budget;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlainCallTest {
  private static final int RAN = -1;
  private static final List<String> VALUES =
      List.of(
          "1",
          "7",
          "+3",
          "2.5",
          "1e3",
          "010",
          "0x1",
          " 4",
          "99999999999",
          "NaN",
          "a",
          "a,b",
          "a,,b",
          "a, b",
          ",",
          "\"a,b\"",
          "'a'",
          "a\\,b",
          "a=b",
          "@a",
          "${user.home}",
          "true",
          "null",
          "mus",
          "-",
          "--",
          "-1",
          "-h",
          "--all",
          "");

  @Test
  void whateverTheShortCutReadsPicocliReadsAlike() {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    Console console = new Console(System.in, nowhere, nowhere, false, Budget.unlimited());
    Random random = new Random(1);
    for (String name : Commands.all().keySet()) {
      int plain = 0;
      for (int round = 0; round < 1000; round++) {
        Flags flags = Commands.named(name).flags();
        List<Object> defaults = values(flags);
        List<String> call = randomCall(flags, random);
        if (!flags.readPlainCall(call)) {
          assertEquals(defaults, values(flags), call::toString);
          continue;
        }
        plain++;
        call.add(0, name);
        Command<?, ?> parsed = Commands.named(name);
        assertEquals(
            RAN,
            Usage.parse(Map.of(name, parsed), call.toArray(String[]::new), console, command -> RAN),
            call::toString);
        assertEquals(values(parsed.flags()), values(flags), call::toString);
      }
      assertTrue(plain > 100, name + " took the short cut " + plain + " times");
    }
  }

  private static List<String> randomCall(Flags flags, Random random) {
    List<List<String>> pieces = new ArrayList<>();
    for (int left = flags.parameters.size() + random.nextInt(8) / 3 - 1; left > 0; left--) {
      pieces.add(List.of(any(VALUES, random)));
    }
    for (int left = random.nextInt(4); left > 0; left--) {
      Flag<?> flag = any(flags.options, random);
      for (int times = 1 + random.nextInt(4) / 3; times > 0; times--) {
        String name = any(flag.names, random);
        String value = any(VALUES, random);
        if (random.nextInt(5) == 0) {
          pieces.add(List.of(name + "=" + value));
        } else {
          pieces.add(flag.type == Boolean.class ? List.of(name) : List.of(name, value));
        }
      }
    }
    Collections.shuffle(pieces, random);
    return new ArrayList<>(pieces.stream().flatMap(List::stream).toList());
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Object> values(Flags flags) {
    return Stream.concat(flags.options.stream(), flags.parameters.stream())
        .<Object>map(Flag::orNull)
        .toList();
  }
}

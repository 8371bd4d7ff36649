package dev.wherefore.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.wherefore.testing.Docs;
import dev.wherefore.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BenchTest {
  /** Running them takes an hour, so this only checks their suites and flags. */
  @Test
  void theCommandsOfTheDocsAreAccepted() throws IOException {
    String shared = Needs.shared("data").getParent().toString();
    int commands = 0;
    for (Path page : Docs.pages()) {
      Matcher command =
          Pattern.compile("\\./benchmark ([a-z][^`#\n]*)").matcher(Files.readString(page));
      for (; command.find(); commands++) {
        String[] args = (command.group(1) + " --list --shared").split(" +", -1);
        String[] all = Arrays.copyOf(args, args.length + 1);
        all[args.length] = shared;
        assertEquals(0, Bench.run(all), command.group());
      }
    }
    assertTrue(commands > 0);
  }
}

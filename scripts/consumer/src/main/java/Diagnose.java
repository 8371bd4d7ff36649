import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.format.AbductionReader;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Prints the cheapest explanation of a file, with nothing but wherefore-core. */
public final class Diagnose {
  private Diagnose() {}

  public static void main(String[] args) throws IOException {
    Options options = Options.defaults();
    AbductionProblem problem = AbductionReader.read(Path.of(args[0]), List.of(), options);
    System.out.println(Abduction.cheapest(problem, options).best().orElseThrow().names());
  }
}

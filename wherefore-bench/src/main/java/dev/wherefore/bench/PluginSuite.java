package dev.wherefore.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The plug-in's step beside ROBOT's own {@code explain}, as ROBOT times the steps of one chain. */
final class PluginSuite implements Bench.Suite {
  private static final int LIMIT_SECONDS = 90;
  private static final Pattern TIMING = Pattern.compile("Timing: (\\S+) took ([\\d.E-]+) seconds");

  private record Times(Known file, double ours, double theirs) {}

  @Override
  public void run(Bench bench) throws IOException, InterruptedException {
    List<Known> files = bench.known("owl/incoherent");
    List<String> robot = new ArrayList<>(new Robot().command(2));
    robot.add(1, "-Drobot.pluginsdir=" + plugins());
    Table.header(
        "Our reasoner", "ROBOT's", "Files that ROBOT finishes", "Ours (s)", "ROBOT (s)", "Lead");
    for (String theirs : List.of("elk", "hermit")) {
      if (!bench.runs(theirs)) {
        continue;
      }
      String ours = theirs.equals("elk") ? "el" : "auto";
      List<Times> both = new ArrayList<>();
      for (Known file : files) {
        Times times = chain(bench, robot, ours, theirs, file);
        System.err.println(theirs + "\t" + file.name() + "\t" + times.ours + "\t" + times.theirs);
        if (!Double.isNaN(times.theirs)) {
          both.add(times);
        }
      }
      row(ours, theirs, both.size() + " of " + files.size(), both);
      if (!both.isEmpty()) {
        both.sort(Comparator.comparingDouble(times -> times.theirs / times.ours));
        for (int place : new int[] {both.size() / 2, 0}) {
          Times one = both.get(place);
          String title = place == 0 ? "the least lead" : "the median lead";
          row(ours, theirs, title + ", `" + one.file.name() + "`", List.of(one));
        }
      }
    }
  }

  private static Path plugins() throws IOException, InterruptedException {
    Path plugins = Bench.root().resolve("wherefore-robot/target/plugins");
    Files.deleteIfExists(plugins.resolve("wherefore.jar"));
    List<String> build = new ArrayList<>(List.of("mvn", "-f", Bench.root() + "/pom.xml"));
    build.addAll(
        List.of("-B -q -Dquick -Dmaven.test.skip -pl wherefore-robot -am package".split(" ", -1)));
    Run run = Run.of(600, build);
    if (!Files.exists(plugins.resolve("wherefore.jar"))) {
      throw new IOException("the plug-in was not built: " + run.lines());
    }
    return plugins;
  }

  private static void row(String ours, String theirs, String title, List<Times> files) {
    double our = files.stream().mapToDouble(Times::ours).sum();
    double their = files.stream().mapToDouble(Times::theirs).sum();
    Table.row(ours, theirs, title, our, their, their / our);
  }

  /** Our step goes first, so it is ROBOT's that finds the machine warmed up. */
  private static Times chain(
      Bench bench, List<String> robot, String ours, String theirs, Known file)
      throws IOException, InterruptedException {
    Path plain = IncoherentSuite.unpacked(file);
    Path our = plain.resolveSibling("ours.md");
    Path their = plain.resolveSibling("robot.md");
    List<String> command = new ArrayList<>(robot);
    command.addAll(List.of("-v", "merge", "-i", plain.toString()));
    command.addAll(step("wherefore:explain", ours, our));
    command.addAll(step("explain", theirs, their));
    Run run = Run.killedAfter(LIMIT_SECONDS, command);
    bench.check(Files.exists(our), file, "not explained with " + ours);
    if (!Files.exists(our) || !Files.exists(their)) {
      return new Times(file, seconds(run, "wherefore:explain"), Double.NaN);
    }
    bench.check(
        IncoherentSuite.headings(our) >= IncoherentSuite.headings(their),
        file,
        "fewer classes than ROBOT with " + theirs);
    return new Times(file, seconds(run, "wherefore:explain"), seconds(run, "explain"));
  }

  private static List<String> step(String name, String reasoner, Path report) throws IOException {
    Files.deleteIfExists(report);
    return List.of(
        name, "-r", reasoner, "-M", "unsatisfiability", "-u", "all", "-e", report.toString());
  }

  private static double seconds(Run run, String step) {
    for (String line : run.lines()) {
      Matcher timing = TIMING.matcher(line);
      if (timing.find() && timing.group(1).equals(step)) {
        return Double.parseDouble(timing.group(2));
      }
    }
    return Double.NaN;
  }
}

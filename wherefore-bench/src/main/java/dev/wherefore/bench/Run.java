package dev.wherefore.bench;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A finished process: what it printed, and the time from its start to its end. */
record Run(List<String> lines, double seconds, long peakMegabytes) {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  private static final int GRACE_SECONDS = 30;
  private static final long POLL_NANOS = 50_000_000;

  static Run of(double limit, List<String> command) throws IOException, InterruptedException {
    return withHeap(2, limit, command);
  }

  /** For a program that has no time limit of its own. */
  static Run killedAfter(double limit, List<String> command)
      throws IOException, InterruptedException {
    return of(limit - GRACE_SECONDS, command);
  }

  static Run withHeap(int gigabytes, double limit, List<String> command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("benchmark", ".out");
    try {
      Run run = into(out, gigabytes, limit + GRACE_SECONDS, command);
      return new Run(Files.readAllLines(out), run.seconds, run.peakMegabytes);
    } finally {
      Files.delete(out);
    }
  }

  /** Kills the program at the limit, and leaves in a file what may be too much for memory. */
  static Run into(Path out, int gigabytes, double limit, List<String> command)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(out.toFile());
    builder
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .environment()
        .put("JAVA_OPTS", "-Xmx" + gigabytes + "g");
    long start = System.nanoTime();
    long end = start + (long) (limit * 1e9);
    Process process = builder.start();
    long peak = 0;
    while (!process.waitFor(Math.min(POLL_NANOS, end - System.nanoTime()), TimeUnit.NANOSECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
      if (System.nanoTime() >= end) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
      }
    }
    return new Run(List.of(), (System.nanoTime() - start) / 1e9, peak);
  }

  /** Returns the most resident memory so far, or 0 where Linux does not tell. */
  private static long peakMegabytes(Process process) {
    try {
      String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
      Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+)").matcher(status);
      return peak.find() ? Long.parseLong(peak.group(1)) / 1024 : 0;
    } catch (IOException ended) {
      return 0;
    }
  }

  /** Runs the launcher with JSON lines as its format. */
  static Run wherefore(double limit, String command, Path file, String... flags)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(Bench.launcher()));
    words.addAll(List.of(command.split(" ", -1)));
    words.add(file.toString());
    words.addAll(List.of("--format", "jsonl", "--time-limit", Double.toString(limit)));
    words.addAll(List.of(flags));
    return of(limit, words);
  }

  /** Returns a JSON line, counted from the end: 0 is the summary. */
  JsonNode fromEnd(int back) throws IOException {
    return JSON.readTree(lines.get(lines.size() - 1 - back));
  }

  boolean completeWithin(double limit) throws IOException {
    return seconds <= limit
        && !lines.isEmpty()
        && fromEnd(0).path("status").asText().equals("complete");
  }

  /** Returns the cost of the last result, or "none". */
  String cost() throws IOException {
    return lines.size() < 2 ? "none" : fromEnd(1).path("cost").asText();
  }

  int[] members(int back) throws IOException {
    return JSON.treeToValue(fromEnd(back).path("members"), int[].class);
  }
}

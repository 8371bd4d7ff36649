package dev.wherefore.cli.session;

import dev.wherefore.cli.report.Summary;
import dev.wherefore.cli.report.jsonl.SessionReport;
import dev.wherefore.cli.run.SharedReport;
import dev.wherefore.configuration.Choice;
import dev.wherefore.configuration.Forced;
import dev.wherefore.configuration.Reason;
import dev.wherefore.configuration.Session;
import dev.wherefore.configuration.Snapshot;
import dev.wherefore.conflict.Subset;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Carries out the requests of {@code configure}. Each is checked before it changes anything. */
public final class Dialogue {
  private final Session session;
  private final Options ofSession;
  private final Map<String, Snapshot> saved = new HashMap<>();
  private Map<String, Long> statistics = Map.of();
  private Status ending = Status.COMPLETE;

  public Dialogue(Session session, Options options) {
    this.session = session;
    ofSession = options;
  }

  /** Answers each request until the input ends or the budget is spent. */
  public Summary hold(InputStream in, SharedReport<SessionReport> report) throws IOException {
    RequestLines lines = new RequestLines(in);
    long answered = 0;
    long refused = 0;
    while (!ofSession.budget().isSpent() && lines.advance()) {
      Object id = null;
      Consumer<SessionReport> answer;
      try {
        SessionRequest request = SessionRequest.parse(lines.text());
        id = request.id();
        answer = answer(request);
      } catch (IllegalArgumentException wrong) {
        refused++;
        answer = format -> format.error(lines.number(), String.valueOf(wrong.getMessage()));
      }
      Object echoed = id;
      report.note(format -> format.answering(echoed));
      report.result(answer);
      answered++;
    }
    Status status = ofSession.budget().isSpent() ? Status.OUT_OF_TIME : ending;
    String verdict =
        (Summary.hasEnded(status) ? "The session ended" : Summary.stopped(status))
            + " after "
            + Summary.counted(answered, "request")
            + (refused == 0 ? "." : ", with " + Summary.counted(refused, "error") + ".");
    return new Summary(status, answered, null, verdict, statistics);
  }

  /** Does the work, and returns how to write the answer. */
  private Consumer<SessionReport> answer(SessionRequest request) {
    Options options = limited(request);
    switch (request.text("op")) {
      case "state" -> request.allow();
      case "choose" -> choose(request);
      case "retract" -> {
        request.allow("name");
        session.retract(request.text("name"));
      }
      case "add" -> {
        request.allow("constraint", "name");
        String constraint = request.text("constraint");
        session.add(request.text("name", constraint), constraint);
      }
      case "restore" -> restore(request);
      case "save" -> {
        request.allow("name");
        Snapshot state = session.save();
        saved.put(request.text("name", ""), state);
        return report -> report.saved(state);
      }
      case "names" -> {
        request.allow();
        return report -> report.names(session.names());
      }
      case "why" -> {
        return why(request, options);
      }
      case "repair" -> {
        return repair(request, options);
      }
      default ->
          throw new IllegalArgumentException(
              "\"op\" must be choose, retract, state, why, repair, add, save, restore or names");
    }
    Outcome<Forced> forced = session.forced(options);
    note(forced);
    return report -> report.state(forced);
  }

  private void note(Outcome<?> outcome) {
    statistics = outcome.statistics();
    heed(outcome);
  }

  private void heed(Outcome<?> outcome) {
    ending = outcome.status() == Status.UNCERTAIN ? Status.UNCERTAIN : ending;
  }

  private Options limited(SessionRequest request) {
    if (!request.has("timeLimit")) {
      return ofSession;
    }
    Duration time = Duration.ofNanos((long) (request.number("timeLimit").doubleValue() * 1e9));
    return ofSession.withBudget(ofSession.budget().child(time));
  }

  private void choose(SessionRequest request) {
    request.allow("name", "value", "weight");
    String name = request.text("name");
    BigDecimal weight = request.has("weight") ? request.number("weight") : BigDecimal.ONE;
    String value = request.namedValue();
    if (value == null) {
      session.choose(name, request.isSet("value"), weight);
    } else {
      session.assign(name, value, weight);
    }
  }

  private void restore(SessionRequest request) {
    request.allow("name");
    String name = request.text("name", "");
    Snapshot state = saved.get(name);
    if (state == null) {
      throw new IllegalArgumentException(
          "no state was saved " + (name.isEmpty() ? "without a name" : "as '" + name + "'"));
    }
    session.restore(state);
  }

  private Consumer<SessionReport> why(SessionRequest request, Options options) {
    request.allow("name", "cheapest");
    boolean cheapest = request.isSet("cheapest");
    Outcome<Reason> reason;
    if (request.has("name")) {
      String name = request.text("name");
      reason = cheapest ? session.cheapestWhy(name, options) : session.why(name, options);
    } else {
      reason = cheapest ? session.cheapestConflict(options) : session.conflict(options);
    }
    note(reason);
    return report -> report.reason(reason);
  }

  private Consumer<SessionReport> repair(SessionRequest request, Options options) {
    request.allow("name", "value", "all");
    boolean all = request.isSet("all");
    List<Subset<Choice>> repairs = new ArrayList<>();
    Outcome<Subset<Choice>> outcome;
    if (request.has("name") || request.has("value")) {
      String named = request.namedValue();
      String name = request.text("name") + (named == null ? "" : " = " + named);
      boolean value = named != null || request.isSet("value");
      outcome =
          all
              ? session.repairs(name, value, options, repairs::add)
              : session.cheapestRepair(name, value, options);
    } else {
      outcome = all ? session.repairs(options, repairs::add) : session.cheapestRepair(options);
    }
    if (!all) {
      outcome.best().ifPresent(repairs::add);
    }
    heed(outcome);
    return report -> report.repairs(repairs, outcome);
  }
}

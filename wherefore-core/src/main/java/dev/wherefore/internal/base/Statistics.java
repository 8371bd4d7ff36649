package dev.wherefore.internal.base;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Named counts of work, shared by the threads of one search. */
public final class Statistics {
  private final Map<String, AtomicLong> counters = new ConcurrentHashMap<>();

  /** Returns a live counter, for callers that count too often to look it up each time. */
  public AtomicLong counter(String name) {
    return counters.computeIfAbsent(name, unused -> new AtomicLong());
  }

  public void count(String name) {
    counter(name).incrementAndGet();
  }

  public Map<String, Long> snapshot() {
    Map<String, Long> values = new TreeMap<>();
    counters.forEach((name, counter) -> values.put(name, counter.get()));
    return Collections.unmodifiableMap(values);
  }

  public void addAll(Map<String, Long> counts) {
    counts.forEach((name, count) -> counter(name).addAndGet(count));
  }
}

package dev.wherefore.internal.explain;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.IntLists;
import dev.wherefore.internal.base.UnionFind;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The reasons near a variable. Variables that hard clauses join form one <i>site</i>, and
 * constraints link sites. A minimal step is connected, so it costs at least as much as the shortest
 * path from its target to any of its constraints.
 */
final class Neighbourhoods {
  /**
   * Reasons by rising number.
   *
   * @param beyond what a step from the centre costs at least if it uses any other reason
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Ball(int[] reasons, long beyond) {}

  /** The lightest constraint at a site that has not been taken yet. */
  private record Edge(long distance, int site, int place) implements Comparable<Edge> {
    @Override
    public int compareTo(Edge other) {
      return Long.compare(distance, other.distance);
    }
  }

  private final Reasons reasons;
  private final IntLists factsAt;
  private final IntLists constraintsAt;
  private final int[][] sitesOf;
  private final int[] reachedSites;
  private final int[] reachedReasons;
  private int visit;

  Neighbourhoods(Reasons reasons) {
    this.reasons = reasons;
    int variables = reasons.instance.variables() + 1;
    UnionFind sites = new UnionFind(variables);
    reasons.instance.hard().forEach(sites::joinVariables);
    factsAt = new IntLists(variables);
    constraintsAt = new IntLists(variables);
    sitesOf = new int[reasons.size()][];
    for (int reason = 0; reason < sitesOf.length; reason++) {
      IntList own = new IntList();
      for (int[] clause : reasons.clauses(reason)) {
        // An empty clause lies at the site of variable 0.
        own.addAll(clause.length == 0 ? new int[1] : clause);
      }
      sitesOf[reason] =
          IntArrays.distinct(IntArrays.map(own.toArray(), each -> sites.root(Math.abs(each))));
      for (int site : sitesOf[reason]) {
        (reasons.isFact(reason) ? factsAt : constraintsAt).add(site, reason);
      }
    }
    reachedSites = new int[variables];
    reachedReasons = new int[sitesOf.length];
  }

  /** Returns the sites that hold a reason. */
  int[] sites() {
    return IntArrays.filter(
        IntArrays.range(reachedSites.length),
        site -> site == 0 || factsAt.size(site) + constraintsAt.size(site) > 0);
  }

  int siteOf(int fact) {
    return sitesOf[fact][0];
  }

  /** Returns the open facts at the sites of some reasons. */
  int[] openFactsAt(int[] used) {
    visit++;
    IntList facts = new IntList();
    for (int reason : used) {
      for (int site : sitesOf[reason]) {
        reach(site, facts);
      }
    }
    return IntArrays.sorted(IntArrays.filter(facts.toArray(), reasons::isOpen));
  }

  /**
   * Returns the constraints within a distance, by Dijkstra's algorithm, with all the facts at their
   * sites. Returns null if they are more than {@code maxSize}.
   */
  @Nullable Ball around(int centre, long radius, long[] weights, int maxSize) {
    visit++;
    IntList found = new IntList();
    PriorityQueue<Edge> edges = new PriorityQueue<>();
    reach(centre, found);
    offer(edges, centre, 1, 0, weights);
    while (found.size() <= maxSize && !edges.isEmpty()) {
      Edge edge = edges.poll();
      int constraint = constraintsAt.row(edge.site)[edge.place];
      if (reachedReasons[constraint] != visit) {
        if (edge.distance > radius) {
          return new Ball(IntArrays.sorted(found.toArray()), edge.distance);
        }
        reachedReasons[constraint] = visit;
        found.add(constraint);
        for (int site : sitesOf[constraint]) {
          if (reach(site, found)) {
            offer(edges, site, 1, edge.distance, weights);
          }
        }
      }
      offer(edges, edge.site, edge.place + 1, edge.distance - weights[constraint], weights);
    }
    return found.size() > maxSize
        ? null
        : new Ball(IntArrays.sorted(found.toArray()), Long.MAX_VALUE);
  }

  /** A site's constraints come by rising weight, so one at a time is enough, even at a hub. */
  private void offer(PriorityQueue<Edge> edges, int site, int place, long from, long[] weights) {
    int[] row = constraintsAt.row(site);
    if (place < row[0]) {
      edges.add(new Edge(from + weights[row[place]], site, place));
    }
  }

  private boolean reach(int site, IntList facts) {
    if (reachedSites[site] == visit) {
      return false;
    }
    reachedSites[site] = visit;
    int[] row = factsAt.row(site);
    for (int i = 1; i < row[0]; i++) {
      facts.add(row[i]);
    }
    return true;
  }
}

package org.patina.dossier.family;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.chart.XyChart;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.level.WearZones.Zone;
import org.patina.engine.policy.Decision;

/** A policy's zones of wear behind a chart. Neighbours with the same label are one band. */
record ZoneShading(Scale scale, List<Band> bands) {
  /** From and to are the wear since new. */
  record Band(String label, Decision decision, double from, double to) {}

  static ZoneShading of(Scale scale, List<Zone> zones, Function<Decision, String> label) {
    List<Band> bands = new ArrayList<>();
    for (Zone zone : zones) {
      Decision decision = zone.decision(0);
      String name = label.apply(decision);
      boolean same = !bands.isEmpty() && bands.get(bands.size() - 1).label().equals(name);
      double from = same ? bands.remove(bands.size() - 1).from() : zone.from();
      bands.add(new Band(name, decision, from, zone.to()));
    }
    return new ZoneShading(scale, bands);
  }

  ZoneShading withoutInspections() {
    return new ZoneShading(
        scale, bands.stream().filter(it -> !(it.decision() instanceof Decision.Inspect)).toList());
  }

  void across(XyChart chart) {
    for (int at = 0; at < bands.size(); at++) {
      Band band = bands.get(at);
      chart.xZone(band.label(), ink(at), scale.measureOf(band.from()), scale.measureOf(band.to()));
    }
  }

  void up(XyChart chart) {
    for (int at = 0; at < bands.size(); at++) {
      Band band = bands.get(at);
      chart.yZone(band.label(), ink(at), scale.measureOf(band.from()), scale.measureOf(band.to()));
    }
  }

  /** Inspection zones deepen toward the limit. */
  private Ink ink(int at) {
    Decision decision = bands.get(at).decision();
    long inspecting =
        bands.stream().filter(it -> it.decision() instanceof Decision.Inspect).count();
    return decision instanceof Decision.Inspect
        ? Ink.INSPECT.pale(Math.min(1, (at + 1.0) / inspecting))
        : Words.ink(decision);
  }
}

package org.patina.diagram;

import org.patina.study.Result;
import org.patina.study.StudyResult;

/**
 * A result to be drawn on the diagram of its study's component.
 *
 * @param stale whether the model has changed since
 */
public record Overlay(StudyResult study, Result result, boolean stale) {}

/**
 * How urgent a casualty is. {@link Grading} makes a {@link Triage} class from the answers to START
 * ({@link StartAnswers}) and from the RPM score of breathing, pulse and motor response ({@link RpmCoding}). The classes
 * and their ranges of RPM follow the research report behind Çağlayan and Satoğlu (2021). No clinician has reviewed any
 * of it.
 */
@NullMarked
package org.hizir.planning.triage;

import org.jspecify.annotations.NullMarked;

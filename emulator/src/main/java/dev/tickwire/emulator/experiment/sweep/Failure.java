package dev.tickwire.emulator.experiment.sweep;

/** A run that failed, and why. */
public record Failure(Run run, String cause) {}

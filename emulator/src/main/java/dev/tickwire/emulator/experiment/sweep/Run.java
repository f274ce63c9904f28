package dev.tickwire.emulator.experiment.sweep;

/** One replication of one point; both count from 0. */
public record Run(int point, int replication) {}

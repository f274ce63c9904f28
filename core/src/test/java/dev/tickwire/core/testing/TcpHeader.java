package dev.tickwire.core.testing;

import java.util.List;

/**
 * A copy of a segment's header.
 *
 * @param sackEdges the start and the end of each SACK block in turn
 */
public record TcpHeader(long sequence, long acknowledgement, int payloadBytes, List<Long> sackEdges) {}

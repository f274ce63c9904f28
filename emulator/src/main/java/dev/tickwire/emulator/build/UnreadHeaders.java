package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.packet.HeaderField;
import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.emulator.scenario.FlowKeys;
import dev.tickwire.emulator.scenario.QueueKeys;
import dev.tickwire.emulator.scenario.header.FlowHeaders;
import dev.tickwire.emulator.scenario.header.Match;
import dev.tickwire.emulator.topology.FlowRoute;
import dev.tickwire.emulator.topology.Node;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Tells of rules and prefixes that test a header field which a flow's trace does not give. */
final class UnreadHeaders {
    private UnreadHeaders() {}

    static void check(FlowEntry entry, Wiring wiring, Consumer<String> warnings) {
        entry.traffic().unreadHeaders().forEach((field, cause) -> {
            if (!FlowHeaders.states(entry.settings(), field)) {
                testerOf(field, entry, wiring).ifPresent(tester -> warnings.accept(tester + ", but " + cause));
            }
        });
    }

    private static Optional<String> testerOf(HeaderField field, FlowEntry entry, Wiring wiring) {
        if (field == HeaderField.ADDRESSES
                && entry.settings().given(FlowKeys.FROM)
                && !entry.settings().given(FlowKeys.TO)) {
            return Optional.of("flow " + Names.quote(entry.name()) + " is forwarded by prefix");
        }
        return entry.flows().stream()
                .flatMap(flow -> flow.route().steps().stream())
                .map(FlowRoute.Step::node)
                .distinct()
                .flatMap(node -> node instanceof Node.Port port ? Stream.of(wiring.port(port)) : Stream.empty())
                .flatMap(port -> port.layout().spec().runs().stream()
                        .map(QueueRun::spec)
                        .filter(queue -> queue.settings().given(QueueKeys.MATCH)
                                && queue.settings().get(QueueKeys.MATCH).stream()
                                        .anyMatch(match -> Match.tests(match, field)))
                        .map(queue -> "queue " + Names.quote(queue.name()) + " of port " + Names.quote(port.name())
                                + " matches on the " + field.words()))
                .findFirst();
    }
}

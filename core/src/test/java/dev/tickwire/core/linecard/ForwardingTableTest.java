package dev.tickwire.core.linecard;

import static dev.tickwire.core.linecard.ForwardingTable.address;
import static dev.tickwire.core.linecard.ForwardingTable.label;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ForwardingTableTest {
    private final ForwardingTable table = new ForwardingTable();

    @Test
    void aDestinationLeadsToASetOfPortsAndPacketsTakeTheLowest() {
        table.put(address(40), table.group(3, 9, 255));
        table.put(address(0), table.group(255));
        assertThat(table.ports(address(40))).containsExactly(3, 9, 255);
        assertThat(table.port(address(40))).isEqualTo(3);
        assertThat(table.port(address(0))).isEqualTo(255);
    }

    @Test
    void labelsAndAddressesAreApart() {
        table.put(address(5), table.group(1));
        table.put(label(5), table.group(0));
        table.put(label(500_000_000), table.group(2));
        assertThat(table.port(address(5))).isEqualTo(1);
        assertThat(table.port(label(5))).isEqualTo(0);
        assertThat(table.port(label(500_000_000))).isEqualTo(2);
    }

    @Test
    void whatWasNotEnteredHasNoRoute() {
        table.put(address(2), table.group());
        for (int destination : new int[] {address(1), address(2), address(1000), label(2)}) {
            assertThat(table.port(destination)).isEqualTo(ForwardingTable.NO_PORT);
            assertThat(table.ports(destination)).isEmpty();
        }
    }

    @Test
    void theSamePortsMakeTheSameGroup() {
        assertThat(table.group(1, 2)).isEqualTo(table.group(1, 2)).isNotEqualTo(table.group(1, 3));
    }
}

package org.fugacity.thermodynamics.hadrons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fugacity.text.Numbers;
import org.fugacity.text.table.Row;

/** The layouts in which lists of hadrons are distributed. None has a header, so a list's first state tells which it is. */
enum ListLayout {
    /** What follows the eight cells is a comment. */
    HOTQCD("HotQCD", "name M Q B S C g w"),
    /** Also that of iSS and of PDG2016+ in the order of masses. Lines of decays may follow each state. */
    MUSIC("MUSIC", "id name M width g B S C bottom isospin Q decays"),
    THERMAL_FIST("Thermal-FIST", "id name stable M g statistics B Q S C |S| |C| width threshold"),
    /** A row is a multiplet, with a Monte Carlo number for each member. Old lists have no parity. */
    SMASH("SMASH", "name M width parity id");

    private static final int LARGEST_WHOLE = 999;
    private static final int LARGEST_ID = Integer.MAX_VALUE;

    /** Photons and leptons have lower numbers. */
    private static final int FIRST_HADRON = 100;

    private static final int FIRST_NUCLEUS = 1_000_000_000;

    /** No hadron is lighter in MeV, or heavier in GeV. */
    private static final double MEV_OR_GEV = 20;

    private final String owner;
    private final String columns;

    ListLayout(String owner, String columns) {
        this.owner = owner;
        this.columns = columns;
    }

    static ListLayout of(Row first) {
        List<String> cells = first.cells();
        if (cells.size() > 2 && Row.isNumber(cells.get(0)) && !Row.isNumber(cells.get(1))) {
            long numbers = cells.stream().filter(Row::isNumber).count();
            return numbers >= THERMAL_FIST.columns().size() - 1 ? THERMAL_FIST : MUSIC;
        }
        boolean numbered = cells.size() > 3
                && cells.stream().skip(hasParity(cells) ? 4 : 3).allMatch(cell -> cell.matches("-?\\d{2,}"));
        return numbered ? SMASH : HOTQCD;
    }

    List<String> columns() {
        return List.of(columns.split(" "));
    }

    /** What a row must hold, as a remedy. */
    String advice() {
        return "The list is read in " + owner + "'s layout, whose columns are " + String.join(", ", columns())
                + ", with M in " + (this == HOTQCD ? "MeV" : "GeV") + " and no blank in a name.";
    }

    /** The row with its cells named. */
    Row named(Row row, List<String> order) {
        int size = row.cells().size();
        boolean fits = switch (this) {
            case HOTQCD -> size >= order.size();
            case SMASH -> size > (hasParity(row.cells()) ? 4 : 3);
            default -> size == order.size();
        };
        if (!fits) {
            throw row.problem("the row has " + size + " cells, not " + order.size() + ".", advice());
        }
        return row.under(order);
    }

    /** The hadrons of a {@link #named} row: none for a photon, a lepton, or a state that the list switches off. */
    List<ListedState> states(Row row) {
        if (this == SMASH) {
            return multiplet(row);
        }
        String name = row.text("name");
        if (this != HOTQCD) {
            long id = Numbers.whole(row.text("id"))
                    .orElseThrow(() -> row.bad("id", "is no Monte Carlo number", advice()));
            if (Math.abs(id) < FIRST_HADRON || row.number("g") == 0) {
                return List.of();
            }
            name = withNumber(name, id);
        }
        var charges = new Charges(whole(row, "B"), whole(row, "Q"), whole(row, "S"));
        var hadron = new Hadron(mass(row), whole(row, "g"), charges);
        if (hadron.states() < 1) {
            throw row.problem("g is " + hadron.states() + ", but it is 2J + 1.", advice());
        }
        if (this == HOTQCD && whole(row, "w") != (charges.isFermion() ? -1 : 1)) {
            throw row.problem(
                    "w is " + row.text("w") + ", but a state with B = " + charges.baryon() + " is a "
                            + (charges.isFermion() ? "fermion." : "boson."),
                    advice());
        }
        return List.of(new ListedState(row, name, hadron, whole(row, "C") != 0));
    }

    /** Such as p (2212). */
    private static String withNumber(String name, long id) {
        return name + " (" + id + ")";
    }

    private List<ListedState> multiplet(Row row) {
        var states = new ArrayList<ListedState>();
        for (String cell :
                row.cells().subList(hasParity(row.cells()) ? 4 : 3, row.cells().size())) {
            long id = Numbers.whole(cell).stream()
                    .filter(number -> number > 0 && number <= LARGEST_ID)
                    .findAny()
                    .orElseThrow(() -> row.problem("'" + cell + "' is no Monte Carlo number of a particle.", advice()));
            if (id >= FIRST_HADRON) {
                String name = withNumber(row.text("name"), id);
                states.add(id < FIRST_NUCLEUS ? ofQuarks(row, name, (int) id) : nucleus(row, name, (int) id));
            }
        }
        return states;
    }

    /** The last four digits are three quarks and 2J + 1, to which SMASH adds an eighth digit. */
    private ListedState ofQuarks(Row row, String name, int id) {
        int[] digits = {id / 1000 % 10, id / 100 % 10, id / 10 % 10};
        int[] net = new int[10];
        if (digits[0] > 0) {
            Arrays.stream(digits).forEach(flavour -> net[flavour]++);
        } else {
            // The heavier flavour of a meson is a quark if it is of the up type.
            int sign = digits[1] % 2 == 0 ? 1 : -1;
            net[digits[1]] += sign;
            net[digits[2]] -= sign;
        }
        if (digits[1] * digits[2] * (id % 10) == 0 || Arrays.stream(digits).anyMatch(flavour -> flavour > 5)) {
            throw row.problem(name + " is no hadron of definite flavour.", advice());
        }
        int up = net[2] + net[4];
        int down = net[1] + net[3] + net[5];
        var charges = new Charges((up + down) / 3, (2 * up - down) / 3, -net[3]);
        return new ListedState(
                row, name, new Hadron(mass(row), id % 10 + id / 10_000_000, charges), net[4] != 0 || net[5] != 0);
    }

    /** 10LZZZAAAI has L lambdas, Z protons and A baryons. It does not tell the spin, which is that of the lightest. */
    private ListedState nucleus(Row row, String name, int id) {
        int baryons = id / 10 % 1000;
        if (baryons < 2 || baryons > 4) {
            throw row.problem("the spin of the nucleus " + name + " is not known.", "Leave it out.");
        }
        var charges = new Charges(baryons, id / 10_000 % 1000, -(id / 10_000_000 % 10));
        return new ListedState(row, name, new Hadron(mass(row), 5 - baryons, charges), false);
    }

    private double mass(Row row) {
        double mass = row.number("M");
        if (this == HOTQCD ? mass < MEV_OR_GEV : mass > MEV_OR_GEV || 1000 * mass < MEV_OR_GEV) {
            throw row.problem(
                    "no hadron has a mass of " + row.text("M") + (this == HOTQCD ? " MeV." : " GeV."),
                    this == HOTQCD ? "Give masses in MeV, not GeV." : advice());
        }
        return this == HOTQCD ? mass : 1000 * mass;
    }

    private static int whole(Row row, String column) {
        return row.whole(column, -LARGEST_WHOLE, LARGEST_WHOLE);
    }

    private static boolean hasParity(List<String> cells) {
        return cells.size() > 3 && cells.get(3).matches("[-+\u2212]");
    }
}

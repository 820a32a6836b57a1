package org.fugacity.api.ensemble;

import java.util.Optional;
import org.fugacity.api.Setting;
import org.fugacity.numerics.Uncertain;

/** Derivatives by ln a along the trajectory of constant physics. */
public record Slopes(
        @Setting("d beta/d ln a") Uncertain beta,
        @Setting("d am_light/d ln a") Uncertain light,
        @Setting("d am_heavy/d ln a") Uncertain heavy,

        @Setting("d u0/d ln a; may be left out if no action has u0")
        Optional<Uncertain> u0) {}

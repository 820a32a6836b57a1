package org.fugacity.pipeline.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;

/**
 * What ran.
 *
 * @param bundles versions by symbolic name
 */
public record Versions(String product, String jvm, SortedMap<String, String> bundles) {
    Map<String, String> flat() {
        var all = new LinkedHashMap<String, String>();
        all.put("fugacity", product);
        all.put("jvm", jvm);
        all.putAll(bundles);
        return Collections.unmodifiableMap(all);
    }
}

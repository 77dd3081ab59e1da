# Flights that span along their length, without stringers. Loads act on plan. The slab rules do the checking.
code: IS 456:2000
members: [stair]

values:
  D: {title: Waist or landing thickness, clause: "33.3", is: landing_depth if section.thinned else depth}
  least_thickness: min(depth, first(landing_depth, depth))
  supported: '"simple"'
  span_position: '"inner"'
  cantilever: "false"
  landing_1: {title: Plan length of the first landing, is: landings.first}
  landing_2: {title: Plan length of the second landing, is: landings.last}
  reach_1:
    title: Span beyond the going at the first end
    clause: "33.1"
    is: min(landing_1 / 2, 1 m) if landing_1 > 0 and landings_span == "across" else landing_1 + half_support
  reach_2:
    title: Span beyond the going at the second end
    clause: "33.1"
    is: min(landing_2 / 2, 1 m) if landing_2 > 0 and landings_span == "across" else landing_2 + half_support
  half_support: (first(support_width, 0) if given(span) else support_width) / 2
  L:
    title: Effective span
    clause: "33.1"
    is: first(max(span, going + reach_1 + reach_2), span, going + reach_1 + reach_2)
    notes: {when: span < L, text: "The stated span of {span} is less than 33.1 gives, so {L} is used."}
  a1:
    title: Length from the first support to the flight
    is: (L - going) * (reach_1 / (reach_1 + reach_2) if reach_1 > 0 else 0)
  a2: {title: Length from the flight to the second support, is: L - going - a1}

  w_dead:
    title: Dead load on the flight, with its waist and steps
    clause: "19.2.1"
    is:
      loads.self_weight: w_superimposed + unit_weight * b * (depth * sqrt(1 + (riser / tread)^2) + riser / 2)
      else: w_superimposed
  w: {title: Design load on the flight, is: gamma_f * (w_dead + w_live)}
  w_landing:
    title: Design load on a landing
    is:
      loads.self_weight: gamma_f * (w_superimposed + w_live + unit_weight * b * first(landing_depth, depth))
      else: gamma_f * (w_superimposed + w_live)
  w_taper: "0"
  shared_share: {title: Share of a shared landing's load, clause: "33.2", is: "0.5"}
  w1:
    title: Design load before the flight
    clause: "33.2"
    is: w if landing_1 == 0 else shared_share * w_landing if shared_landings.first else w_landing
  w2:
    title: Design load after the flight
    clause: "33.2"
    is: w if landing_2 == 0 else shared_share * w_landing if shared_landings.last else w_landing
  flight:
    title: The loaded span
    is: stepped_span(a1, w1, going, w, a2, w2) if given(a1) else stepped_span(0, w, L, max(w, w_landing), 0, w)
    notes:
      when: given(L) and not given(a1)
      text: The heavier of the flight's and the landing's loads is taken over the whole span.
      needs: going, landings and landings_span
  M_loads:
    title: Moment from the loads
    is:
      place.principal or not given(a1): flight.peak
      else: max(flight.first if landing_1 > 0 else 0, flight.second if landing_2 > 0 else 0)
  V_support: {title: Shear at the support, is: "end_shear(flight, 0)"}
  V_loads:
    title: Shear from the loads
    clause: "22.6.2"
    is:
      not given(support_width) or on_landings: V_support
      else: end_shear(flight, support_width / 2 + shear_offset)
  on_landings:
    title: The flight may rest on landings that span across it
    is: first(landings_span == "across", landing_1 + landing_2 > 0, true)

  landing_reach: {title: Longer landing as a share of the span, is: "min(first(max(a1, a2) / L, unlimited), 1 / 2)"}
  flexibility:
    title: Increase of deflection for the slope, and for landings thinner than the waist
    is: >-
      sqrt(1 + (riser / tread)^2)
      * (1 + (64 - 48 * landing_reach) * landing_reach^3 / 5 * ((d / least(place, d))^3 - 1))

rules:
  - id: slab.landing-steel
    title: Least main steel in a landing thicker than the waist
    clause: "26.5.2.1"
    groups: [detailing]
    when: [given(landing_depth), landing_depth > depth, landing_1 + landing_2 > 0, landings_span == "along"]
    require: bottom.area >= least_share * landing_depth
    unit: mm^2/m
    remedy: Close up the main bars.

topics:
  - name: landings that span across a flight (check each as a slab)
    when: first(landings_span == "across", false)

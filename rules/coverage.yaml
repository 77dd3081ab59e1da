# The clauses that `rccheck coverage` reports on, by code and section. The titles are paraphrases.
# Which rules check a clause is not written here: it is derived from what the rules, values and tables cite.
#
#   check: false   a definition, a material property, a method of analysis or a matter for the site
#   also           tables, figures and other numbers by which the clause may be cited
#   parts          the clause is checked only in part until each of these is cited
#   by             rules that check the clause but cite a broader one; an id that is not in force counts for nothing
#   boundary       values cite the clause only to tell where the rules stop, which is not checking it
#   gap            what is left out even when the clause is cited; remove it when a rule closes the gap
codes:
  IS 456:2000:
    Materials and durability:
      - {clause: "5.1", title: Kinds of cement, check: false}
      - {clause: "5.3.3", title: Aggregate size against the member's thickness}
      - {clause: "5.3.3.1", title: Aggregate size in heavily reinforced members}
      - {clause: "5.4.3", title: Sea water in mixing and curing, check: false}
      - {clause: "5.6", title: Kinds of reinforcement, check: false}
      - {clause: "5.6.3", title: Modulus and yield stress of steel, check: false}
      - {clause: "6.1", also: Table 2, title: Grades of concrete, check: false}
      - {clause: "6.1.2", title: Least grade for the exposure}
      - {clause: "6.1.3", title: Uses in which a lower grade is allowed, check: false}
      - {clause: "6.2.1", title: Gain of strength with age, check: false}
      - {clause: "6.2.2", title: Flexural tensile strength, check: false}
      - {clause: "6.2.3.1", title: Modulus of concrete, check: false}
      - {clause: "6.2.4.1", title: Shrinkage strain, check: false}
      - {clause: "6.2.5", title: Range of stress in which creep is linear, check: false}
      - {clause: "6.2.5.1", title: Creep coefficient, check: false}
      - {clause: "6.2.6", title: Thermal expansion, check: false}
      - {clause: "8.2.2.1", also: Table 3, title: Classes of exposure, check: false}
      - {clause: "8.2.4.1", also: [Table 5, Table 6], title: "Grade, cement and water/cement ratio for the exposure"}
      - {clause: "8.2.4.2", title: Greatest cement content}
      - {clause: "8.2.5.4", title: Alkali-aggregate reaction, check: false}
      - {clause: "10.2", title: Batching, check: false}
      - {clause: "10.3", title: Mixing, check: false}
      - {clause: "11.1", title: Tolerances of formwork, check: false}
      - {clause: "11.3.1", title: Striking times, check: false}
      - {clause: "12.3.1", title: Placing tolerance on effective depth, check: false}
      - {clause: "12.3.2", title: Placing tolerance on cover, check: false}
      - {clause: Table 8, title: Standard deviation for mix design, check: false}
      - {clause: Table 11, title: Acceptance of cube results, check: false}
      - {clause: Annex J, title: Self-compacting concrete, check: false}
    Loads, stability and fire:
      - {clause: "18.2.2", title: When working stress may be used, check: false}
      - {clause: "19.2.1", title: Unit weight of concrete, check: false}
      - clause: "19.3"
        title: "Imposed, wind and snow loads"
        by: load.imposed
        gap: wind and snow; floors with no declared occupancy
      - {clause: "19.4", title: Earthquake loads}
      - {clause: "19.5.1", title: When temperature and shrinkage may be ignored, check: false}
      - {clause: "19.7", title: Combinations of loads}
      - {clause: "19.9", title: Design load, check: false}
      - {clause: "20.1", title: Overturning}
      - {clause: "20.1.1", title: Anchorage of overhangs}
      - {clause: "20.2", title: Sliding}
      - {clause: "20.3", title: Variation of dead load for stability, check: false}
      - {clause: "20.5", title: Sway under wind}
      - {clause: "21.2", also: Fig 1, title: Least sizes for fire resistance, gap: walls and ribs}
      - {clause: "21.3.1", title: Measures against spalling in fire}
    Analysis:
      - clause: "22.2"
        title: Effective span
        gap: "rollers, frames and overhangs of continuous beams, whose span is taken as stated"
      - {clause: "22.4.1", title: Patterns of imposed load, check: false}
      - clause: "22.5.1"
        also: [Table 12, Table 13]
        title: Moment and shear coefficients for continuous spans
        by: [beam.flexure, beam.shear, slab.flexure, slab.shear]
        gap: whether the neighbouring spans meet the conditions
      - {clause: "22.5.2", title: Moment at an end built into masonry}
      - {clause: "22.6.1", title: Critical section for moment, check: false}
      - {clause: "22.6.2", also: Fig 2, title: Critical section for shear, by: [beam.shear, slab.shear]}
      - {clause: "22.6.2.1", title: Shear at an effective depth from the support, by: [beam.shear, slab.shear]}
      - {clause: "22.7", title: No redistribution with coefficients, by: [beam.redistribution, slab.redistribution]}
    Beams and solid slabs:
      - {clause: "23.0", title: Effective depth}
      - {clause: "23.1.1", also: Fig 3, title: Slab steel across a flange}
      - {clause: "23.1.2", title: Effective width of a flange}
      - {clause: "23.2", title: Limits of deflection}
      - {clause: "23.2.1", also: [Fig 4, Fig 5, Fig 6], title: Span to effective depth}
      - {clause: "23.3", title: Lateral stability of beams}
      - {clause: "24.1", title: Span to depth of slabs}
      - {clause: "24.2", title: Continuous one-way slabs, check: false}
      - {clause: "24.3.2.1", also: Table 14, title: Width that carries a point load}
      - {clause: "24.4", title: Methods for two-way slabs, check: false}
      - {clause: "24.4.1", title: Unequal support moments of adjoining panels}
      - {clause: "24.5", also: Fig 7, title: Load from slabs on their beams, check: false}
    Compression members:
      - {clause: "25.1.1", title: Column or pedestal, check: false}
      - {clause: "25.1.2", title: Short or slender, by: [column.axial, column.interaction]}
      - {clause: "25.1.3", title: Unsupported length, check: false}
      - {clause: "25.2", title: Effective length, check: false}
      - {clause: "25.3.1", title: Slenderness limit, by: column.slenderness}
      - {clause: "25.3.2", title: Slenderness limit with one end free, by: column.slenderness}
      - {clause: "25.4", title: Least eccentricity, by: [column.axial, column.interaction]}
    Detailing:
      - {clause: "26.1", title: One grade of main steel in a member}
      - {clause: "26.1.1", title: Bundles of bars, gap: how bundles are tied}
      - {clause: "26.1.2", title: Ductile detailing where it applies, check: false}
      - clause: "26.2"
        title: Bar force developed on each side of every section
        by: [bar.development, beam.cutoff-flexure, footing.development]
        gap: all but the critical sections
      - {clause: "26.2.1", title: Development length}
      - {clause: "26.2.1.1", title: Design bond stress, by: [bar.development, bar.hook, bar.lap, footing.development]}
      - {clause: "26.2.1.2", title: Development of bundled bars}
      - {clause: "26.2.2.1", title: Hooks and bends in tension, gap: whether plain bars are hooked}
      - {clause: "26.2.2.2", title: Hooks in compression, by: footing.dowel-length, gap: all but laps and dowels}
      - {clause: "26.2.2.3", title: Mechanical anchors}
      - {clause: "26.2.2.4", parts: [(a), (b)], title: Anchorage of inclined bars and stirrups}
      - {clause: "26.2.2.5", title: Bearing stress inside a bend}
      - {clause: "26.2.2.6", title: Bars that change direction}
      - {clause: "26.2.3.1", title: Extension past a theoretical cut-off}
      - {clause: "26.2.3.2", parts: [(a), (b), (c)], title: Cut-off in a tension zone, gap: panels and stairs}
      - {clause: "26.2.3.3", parts: [(a), (b), (c)], title: Sagging steel at supports, gap: slabs' inflection points}
      - {clause: "26.2.3.4", title: Hogging steel past the point of inflection, gap: stairs}
      - {clause: "26.2.3.5", title: Curtailment within a bundle, gap: anything but beams}
      - {clause: "26.2.4", title: End anchorage in special members}
      - {clause: "26.2.5", title: Place and number of splices, gap: their place against the moment}
      - clause: "26.2.5.1"
        title: Lap splices
        gap: "staggering, spirals in tension members, fabric, bundles and couplers"
      - {clause: "26.2.5.2", title: Welded and mechanical splices}
      - {clause: "26.2.5.3", title: End-bearing splices}
      - {clause: "26.3.1", title: A bundle as one bar, gap: cover to a bundle; bundles in anything but beams}
      - clause: "26.3.2"
        parts: [(a), (c)]
        title: Least gap between bars
        gap: footings; whether layers line up; the closer groups that (b) allows
      - clause: "26.3.3(a)"
        also: Table 15
        title: Greatest gap between a beam's tension bars
        gap: the limit on steel stress in very aggressive exposure
      - {clause: "26.3.3(b)(1)", title: Spacing of a slab's main bars}
      - {clause: "26.3.3(b)(2)", title: Spacing of a slab's distribution bars}
      - {clause: "26.4.1", title: Cover no less than the bar's diameter}
      - {clause: "26.4.2", also: Table 16, title: Cover for the exposure}
      - {clause: "26.4.2.1", title: Cover to column bars}
      - {clause: "26.4.2.2", title: Cover in footings}
      - {clause: "26.4.3", also: Table 16A, title: Cover for fire resistance}
      - {clause: "26.5.1.1(a)", title: Least tension steel in a beam}
      - {clause: "26.5.1.1(b)", title: Greatest tension steel in a beam}
      - {clause: "26.5.1.2", title: Greatest compression steel in a beam, gap: how stirrups hold those bars}
      - {clause: "26.5.1.3", title: Side-face steel}
      - {clause: "26.5.1.4", title: Stirrups round the outermost bars}
      - {clause: "26.5.1.5", title: Greatest spacing of stirrups}
      - {clause: "26.5.1.6", title: Least shear steel}
      - clause: "26.5.1.7"
        parts: [(a), (b)]
        title: Arrangement of torsion steel
        gap: whether the stirrups are closed
      - {clause: "26.5.1.8", title: Steel in flanges}
      - {clause: "26.5.2.1", title: Least steel in slabs}
      - {clause: "26.5.2.2", title: Greatest bar diameter in slabs}
      - {clause: "26.5.3.1", parts: [(a), (b), (c), (d), (e), (f), (g), (h)], title: Longitudinal steel in columns}
      - clause: "26.5.3.2"
        parts: [(a), (b), (c), (d)]
        title: Ties and helices
        gap: "open ties, inner rows and groups of bars"
      - {clause: "26.5.3.3", title: Cranked column bars}
      - {clause: "27.2", title: Expansion joints}
    Corbels, deep beams and ribbed slabs:
      - {clause: "28", title: Corbels, boundary: true}
      - {clause: "29.1", title: When a beam is deep, check: false, boundary: true}
      - {clause: "29.2", title: Lever arm of a deep beam, boundary: true}
      - {clause: "29.3.1", title: Sagging steel in a deep beam}
      - {clause: "29.3.2", title: Hogging steel in a deep beam}
      - {clause: "29.3.3", title: Hangers in a deep beam}
      - {clause: "29.3.4", title: Side steel in a deep beam}
      - {clause: "30.2", title: Analysis of ribbed slabs, check: false}
      - {clause: "30.3", title: Shear in ribs}
      - {clause: "30.4", title: Span to depth of ribbed slabs}
      - {clause: "30.5", title: Size and spacing of ribs}
      - {clause: "30.6", title: Hollow blocks and formers}
      - {clause: "30.7", title: Steel in ribs}
    Flat slabs:
      - {clause: "31.1.1", title: Column and middle strips, check: false}
      - {clause: "31.2.1", title: Thickness}
      - {clause: "31.2.2", title: Drops}
      - {clause: "31.2.3", title: Column heads}
      - {clause: "31.3.2", title: Edge beams and walls}
      - {clause: "31.3.3", title: Share of unbalanced moment carried in flexure, gap: everything but footings}
      - {clause: "31.4.1", title: Conditions for direct design}
      - {clause: "31.4.2", title: Total moment of a span}
      - {clause: "31.4.3", title: Hogging and sagging shares}
      - {clause: "31.4.5.2", title: Moment in interior columns}
      - {clause: "31.4.6", also: Table 17, title: Effect of pattern loading}
      - {clause: "31.5.1", title: Equivalent frame, check: false}
      - {clause: "31.5.2", title: Loading of the equivalent frame, check: false}
      - {clause: "31.5.3", title: Critical sections for hogging}
      - {clause: "31.5.4", title: Scaling of frame moments, check: false}
      - {clause: "31.5.5", title: Shares of the strips}
      - {clause: "31.6.1", also: Fig 14, title: Punching perimeter, gap: everything but footings}
      - {clause: "31.6.2", title: Punching stress with moment transfer, gap: everything but footings}
      - {clause: "31.6.3.1", also: "31.6.3", title: Permissible punching stress, gap: everything but footings}
      - {clause: "31.6.3.2", title: Shear steel against punching}
      - {clause: "31.7.1", title: Spacing of bars}
      - {clause: "31.7.2", title: Thickness counted at a drop}
      - {clause: "31.7.3", also: Fig 16, title: Least lengths of bars}
      - {clause: "31.7.4", title: Anchorage at a free edge}
      - {clause: "31.8", title: Openings}
    Walls:
      - {clause: "32.1", title: Least thickness and method}
      - {clause: "32.2.1", title: When a wall is braced, check: false}
      - {clause: "32.2.2", title: Eccentricity of load}
      - {clause: "32.2.3", title: Slenderness}
      - {clause: "32.2.4", title: Effective height, check: false}
      - {clause: "32.2.5", title: Axial strength}
      - {clause: "32.3.1", title: Load in the plane of the wall}
      - {clause: "32.3.2", title: Load across the wall}
      - {clause: "32.4.1", title: Critical section for shear}
      - {clause: "32.4.2", title: Greatest shear stress}
      - {clause: "32.4.3", title: Shear strength of the concrete}
      - {clause: "32.4.4", title: Shear steel}
      - {clause: "32.5", title: Least steel and its spacing}
      - {clause: "32.5.1", title: Two grids in thick walls}
      - {clause: "32.5.2", title: When ties are needed}
    Stairs:
      - {clause: "33.1", title: Effective span}
      - {clause: "33.2", title: Sharing of load, gap: flights built into a wall}
      - {clause: "33.3", title: Depth of the section, check: false}
    Footings:
      - {clause: "34.1", title: Soil pressure}
      - {clause: "34.1.1", title: Sloped and stepped footings}
      - {clause: "34.1.2", title: Thickness at the edge, gap: footings on piles}
      - {clause: "34.1.3", title: Plain pedestals}
      - {clause: "34.2.1", title: Reaction of a pile, check: false}
      - clause: "34.2.2"
        title: Face of a round column
        by: [footing.flexure, footing.one-way-shear, footing.punching]
      - {clause: "34.2.3", title: Critical section for moment, gap: gusseted bases}
      - {clause: "34.2.4.1", title: One-way and punching shear, gap: footings on piles}
      - {clause: "34.2.4.2", title: Piles near a shear section}
      - {clause: "34.2.4.3", title: Development of bars, gap: curtailed bars}
      - {clause: "34.3", title: Moment capacity}
      - {clause: "34.3.1", title: Central band of a rectangular footing}
      - {clause: "34.4", title: Bearing under the column, gap: stress from the column's moments}
      - {clause: "34.4.1", title: Bars for the load beyond bearing}
      - {clause: "34.4.2", title: Development of those bars}
      - {clause: "34.4.3", title: Least starter bars}
      - {clause: "34.4.4", title: Dowels for large column bars}
      - {clause: "34.5.1", title: Least steel and spacing}
      - {clause: "34.5.2", title: Face steel in thick footings, gap: the side faces}
    Limit state of collapse in flexure and compression:
      - {clause: "35.3.2", title: Limits of crack width}
      - clause: "36.4.1"
        also: Table 18
        title: Load factors
        by: [beam.flexure, beam.shear, footing.flexure, slab.flexure, slab.shear]
        gap: "wind and earthquake combinations, which are taken as submitted"
      - {clause: "36.4.2.1", title: Material factors, check: false}
      - {clause: "36.4.2.2", title: Material properties for deflection, check: false}
      - {clause: "37.1.1", parts: [(b), (d)], title: Redistribution of moments, gap: equilibrium; (b) in slabs}
      - {clause: "38.1", also: [Fig 21, Fig 23, Fig 23A], title: Flexural strength and the limit on the neutral axis}
      - {clause: "39.1", title: Strains under compression}
      - {clause: "39.2", title: Design for the least eccentricity}
      - {clause: "39.3", title: Short columns under axial load}
      - {clause: "39.4", title: Helical columns}
      - {clause: "39.4.1", title: Volume of the helix, by: column.axial}
      - {clause: "39.5", title: Axial load with bending about one axis}
      - {clause: "39.6", title: Axial load with bending about both axes}
      - {clause: "39.7", title: Slender columns, gap: second-order analysis}
      - {clause: "39.7.1", title: Additional moments}
      - {clause: "39.7.1.1", title: Reduction of the additional moments}
    Shear, torsion and serviceability:
      - {clause: "40.1", title: Nominal shear stress, by: [beam.shear-stress, slab.shear, slab.shear-stress]}
      - {clause: "40.1.1", title: Shear where the depth varies}
      - clause: "40.2.1"
        also: Table 19
        title: Shear strength of concrete
        gap: whether the tension bars run an effective depth past the section
      - {clause: "40.2.1.1", title: Shear strength of solid slabs}
      - {clause: "40.2.2", title: Shear with axial compression}
      - {clause: "40.2.3", also: Table 20, title: Greatest shear stress}
      - {clause: "40.2.3.1", title: Greatest shear stress in slabs, gap: coupling beams}
      - {clause: "40.3", title: Least stirrups under low shear, by: beam.min-stirrups}
      - clause: "40.4"
        title: Design of shear steel
        gap: "bars bent up in series, which count as bent at one section"
      - clause: "40.5.1"
        title: Enhanced strength near a support
        gap: anchorage of the tension bars past the failure plane
      - {clause: "40.5.2", title: Shear steel near a support}
      - {clause: "40.5.3", title: Simplified check near a support, by: beam.shear}
      - {clause: "41.1", title: When torsion must be designed for, check: false}
      - {clause: "41.1.1", title: Torsion of flanged beams, check: false}
      - {clause: "41.2", title: Critical section for torsion, check: false}
      - {clause: "41.3.1", title: Equivalent shear, by: beam.shear-stress}
      - {clause: "41.3.2", title: Least stirrups under low torsion, by: beam.min-stirrups}
      - {clause: "41.3.3", title: When torsion steel is needed}
      - {clause: "41.4.2", title: Equivalent moment, by: beam.flexure}
      - {clause: "41.4.2.1", title: Equivalent moment on the opposite face, by: beam.flexure}
      - {clause: "41.4.3", title: Hoops for torsion}
      - {clause: "42.1", title: Control of deflection}
      - {clause: "43.1", title: Control of cracking in flexural members}
      - {clause: "43.2", title: Control of cracking in compression members}
    Annex B, working stress:
      - {clause: B-1.2, title: Redistribution of moments}
      - clause: B-1.3
        title: Elastic theory and the modular ratio
        by: [beam.concrete-stress, beam.flexure, beam.steel-stress, slab.flexure]
      - {clause: B-2.1, also: Table 21, title: Permissible stresses in concrete}
      - {clause: B-2.1.1, title: Direct tension, gap: anything but columns}
      - {clause: B-2.1.2, title: Bond of deformed bars}
      - {clause: B-2.2, also: Table 22, title: Permissible stresses in steel}
      - {clause: B-2.2.1, title: Stress in the outermost layer}
      - clause: B-2.3
        title: Higher stresses with wind or earthquake
        gap: "the increase is not taken for slabs, footings, bond or bent-up bars"
      - {clause: B-3.1, title: Short columns, by: column.axial}
      - {clause: B-3.2, title: Helical columns}
      - {clause: B-3.3, title: Long columns, by: [column.axial, column.interaction]}
      - {clause: B-3.4, title: Composite columns}
      - {clause: B-4.1, title: Axial load with bending on the uncracked section}
      - {clause: B-4.2, title: Axial load with bending on the cracked section}
      - {clause: B-4.3, title: Axial load with bending by limit state}
      - {clause: B-5.1, title: Nominal shear stress, by: [beam.shear-stress, slab.shear, slab.shear-stress]}
      - {clause: B-5.2, also: [Table 23, Table 24], parts: [Table 23, Table 24], title: Permissible shear stresses}
      - {clause: B-5.3, title: Least stirrups, by: beam.min-stirrups}
      - {clause: B-5.4, title: Design of shear steel}
      - clause: B-5.5
        title: Enhanced strength near a support
        gap: anchorage of the tension bars past the failure plane
      - clause: B-5.5.1
        title: The enhanced stress and its cap
        by: beam.shear
        gap: anchorage of the tension bars past the failure plane
      - {clause: B-5.5.2, title: Shear steel near a support, by: beam.shear}
      - {clause: B-6, parts: [B-6.3.1, B-6.4.2, B-6.4.3], title: Torsion}
    Annex C, deflection:
      - {clause: C-1, title: Total deflection, by: [beam.deflection, slab.deflection]}
      - clause: C-2.1
        also: [C-2, Table 25]
        title: Short-term deflection
        by: [beam.deflection, slab.deflection]
        gap: loads that are not uniform
      - {clause: C-3.1, also: C-3, title: Deflection from shrinkage, by: [beam.deflection, slab.deflection]}
      - {clause: C-4.1, also: C-4, title: Deflection from creep, by: [beam.deflection, slab.deflection]}
    Annex D, two-way slabs:
      - {clause: D-1.0, title: Panels with corners held down, check: false}
      - {clause: D-1.1, also: Table 26, title: Moments in restrained panels, by: slab.flexure}
      - {clause: D-1.2, title: Middle and edge strips, check: false}
      - {clause: D-1.3, title: Where the moments apply, check: false}
      - {clause: D-1.4, title: Extent of bottom steel}
      - {clause: D-1.5, title: Extent of top steel at a continuous edge}
      - {clause: D-1.6, title: Top steel at a discontinuous edge}
      - {clause: D-1.7, title: Steel in edge strips}
      - {clause: D-1.8, title: Corner steel between two discontinuous edges}
      - {clause: D-1.9, title: Corner steel beside one continuous edge}
      - {clause: D-1.10, title: No corner steel between continuous edges, check: false}
      - {clause: D-1.11, title: Long panels span one way, by: slab.flexure}
      - {clause: D-2.1, also: Table 27, title: Moments in panels with corners free, by: slab.flexure}
      - clause: D-2.1.1
        title: Extent of steel with corners free
        gap: the share of the bars that reaches the supports
    Annexes E, F and G:
      - {clause: E-1, also: [Fig 26, Fig 27], title: Effective length from the stiffness of the frame}
      - {clause: E-2, title: Sway or no sway}
      - clause: E-3
        also: Table 28
        title: Effective length from the end conditions
        by: [column.axial, column.interaction]
      - {clause: Annex F, also: F, title: Crack width}
      - {clause: G-1.1, title: Singly reinforced sections, by: [beam.flexure, slab.flexure]}
      - {clause: G-1.2, title: Doubly reinforced sections, by: beam.flexure}
      - {clause: G-2.1, title: Neutral axis in the flange, by: beam.flexure}
      - {clause: G-2.2, title: Limiting moment of a flanged section, by: beam.flexure}
      - {clause: G-2.2.1, title: Thick flanges, by: beam.flexure}
      - {clause: G-2.3, title: Neutral axis in the web, by: beam.flexure}

  IS 13920:2016:
    Scope and materials:
      - {clause: "1.1.1", title: Zones in which the code applies, check: false}
      - {clause: "1.1.2", title: Kinds of structure covered, check: false}
      - {clause: "1.1.3", title: Choice of the lateral system, check: false}
      - {clause: "3.5", title: Cross-ties, check: false}
      - {clause: "5.1", title: IS 456 governs unless modified, check: false}
      - {clause: "5.2", title: Least grade of concrete}
      - {clause: "5.3", title: Bars to which the steel rules apply, check: false}
      - clause: "5.3.1"
        parts: [(a), (b), (c), (d)]
        title: Grade and ductility of steel
        gap: (a) to (c) for links of another steel than the main bars
      - {clause: "5.3.2", title: Tested proof stress, gap: links of another steel than the main bars}
      - {clause: "5.3.3", title: Deleted by Amendment 2, check: false}
      - {clause: "5.4", title: Lintels and stairs in the analysis, check: false}
      - {clause: "5.5", title: Irregular buildings}
    Beams:
      - clause: "6.1"
        title: Axial stress up to which a member is a beam
        check: false
        boundary: true
        by: beam.axial-compression
      - {clause: "6.1.1", title: Width to depth}
      - {clause: "6.1.2", title: Least width}
      - {clause: "6.1.3", title: Depth against clear span}
      - {clause: "6.1.4", title: Width against the support, gap: links in the width beyond the column}
      - {clause: "6.2.1(a)", title: Least number and size of bars}
      - {clause: "6.2.1(b)", title: Least steel on each face}
      - {clause: "6.2.2", title: Greatest steel on each face}
      - {clause: "6.2.3", title: Bottom steel at a column face, by: ductile.beam-joint-anchorage}
      - {clause: "6.2.4", title: Steel along the span against that at the faces}
      - {clause: "6.2.5", title: Anchorage at an exterior joint}
      - {clause: "6.2.6.1", title: Laps, gap: hinges away from the ends}
      - {clause: "6.2.6.2", title: Couplers, gap: their strength and the room for them}
      - {clause: "6.2.6.3", title: Welded splices}
      - {clause: "6.3.1", title: Form and hooks of links, gap: whether links are closed; the arrangement of cross-ties}
      - {clause: "6.3.2", title: Least diameter of links}
      - clause: "6.3.3"
        title: "Design shear, with plastic hinges"
        gap: the hinge shear at mid-span under point loads
      - {clause: "6.3.4", title: What counts towards shear capacity}
      - {clause: "6.3.5", title: Spacing of links at the ends}
      - {clause: "6.3.5.1", title: Place of the first link}
      - {clause: "6.3.5.2", title: Spacing of links elsewhere, gap: hinges away from the ends}
      - {clause: "6.3.5.3", title: Construction joints, check: false}
    Columns:
      - {clause: "7.1", title: Range of axial stress, gap: sections that are neither rectangular nor round}
      - {clause: "7.1.1", title: Least dimension}
      - {clause: "7.1.2", title: Ratio of the sides}
      - {clause: "7.2.1", title: Columns stronger than beams}
      - {clause: "7.2.1.1", title: Column capacity for that comparison}
      - {clause: "7.2.1.2", title: Both directions of sway}
      - {clause: "7.2.1.3", title: Joints exempt from that comparison, check: false}
      - {clause: "7.3.1", title: Least number of bars in a round column}
      - {clause: "7.3.2.1", title: Laps}
      - {clause: "7.3.2.2", title: Couplers, gap: their strength and the room for them}
      - {clause: "7.3.2.3", title: Welded splices}
      - {clause: "7.3.3", title: Concrete projecting beyond the core}
      - {clause: "7.4.1", title: Form and hooks of links, gap: whether links are closed}
      - {clause: "7.4.2(a)", title: Least diameter of links}
      - {clause: "7.4.2(b)", title: Distance between legs}
      - {clause: "7.4.2(c)", title: Cross-ties, gap: their hooks}
      - {clause: "7.4.2(d)", title: Spacing of links}
      - {clause: "7.4.2(e)", title: Construction joints, check: false}
      - clause: "7.5"
        title: Design shear
        by: [column.shear-x, column.shear-y]
        gap: the shear from plastic hinges in the beams
      - clause: "7.5.1"
        title: Shear capacity
        by: [column.shear-x, column.shear-y]
        gap: capacity against the shear from hinges
    Special confining steel:
      - {clause: "7.6", title: Where confinement is needed, check: false}
      - {clause: "7.6.1(a)", title: Length confined}
      - {clause: "7.6.1(b)", title: Spacing of confining links}
      - {clause: "7.6.1(c)", title: Area of confining links}
      - {clause: "7.6.2", title: Confinement into the footing}
      - {clause: "7.6.3", title: Full height where contraflexure is near an end, gap: whether it applies}
      - {clause: "7.6.4", title: Full height where stiffness varies, gap: whether it applies}
      - {clause: "7.6.5", title: Full height under a discontinued wall, gap: whether it applies; the length beyond}
    Joints:
      - {clause: "9.1.1", title: Shear strength of a joint}
      - {clause: "9.1.2", title: Shear demand on a joint}
      - {clause: "9.1.3", title: Column size against the beam bars, by: ductile.column-size, gap: shear walls}
      - {clause: "9.2.1", title: Confinement of a joint}
    Shear walls:
      - {clause: "10.1.2", title: Least thickness}
      - {clause: "10.1.3", title: Length to thickness}
      - {clause: "10.1.4", title: "Squat, intermediate or slender", check: false}
      - {clause: "10.1.5", title: Width of flange counted}
      - {clause: "10.1.6", also: Table 1, title: Least steel}
      - {clause: "10.1.7", title: Two curtains of steel}
      - {clause: "10.1.8", title: Greatest bar diameter}
      - {clause: "10.1.9", title: Greatest spacing}
      - {clause: "10.1.10", title: Walls carried down to a foundation}
      - {clause: "10.2.1", title: Nominal shear stress}
      - {clause: "10.2.2", title: Shear strength of the concrete}
      - {clause: "10.2.3", title: Shear steel}
      - {clause: "10.3.1", title: Axial load with bending}
      - {clause: "10.3.2", title: Cracked strength above uncracked}
      - {clause: "10.3.3", title: End bars without boundary elements}
      - {clause: "10.4.1", title: When boundary elements are needed}
      - {clause: "10.4.2", title: Strength of boundary elements}
      - {clause: "10.4.2.1", title: Load factor where gravity helps}
      - {clause: "10.4.3", title: Vertical steel in boundary elements}
      - {clause: "10.4.4", title: Confinement of boundary elements}
      - {clause: "10.4.5", title: Walls confined throughout, check: false}
      - {clause: "10.5.2", title: Diagonal steel in coupling beams}
      - {clause: "10.5.3", title: Anchorage of diagonal steel}
      - {clause: "10.6", title: Openings}
      - {clause: "10.7", title: Steel across construction joints}
      - {clause: "10.8.1", title: Anchorage of horizontal bars}
      - {clause: "10.8.2", title: No splices near the base}
      - {clause: "10.8.3.1", title: Laps}
      - {clause: "10.8.4", title: Links round lapped bars}
    Gravity columns:
      - {clause: "11", title: Design for the lateral displacement}
      - {clause: "11.1.1", title: Links where capacity is not exceeded}
      - {clause: "11.1.2", title: Confinement under high gravity stress}
      - {clause: "11.2.2", title: Links where capacity is exceeded}

format: 1

# Each row gives the factors on: dead load, the vertical seismic effect, live, roof live, snow, rain, wind, and the
# horizontal seismic effect. Lr, S and R are alternatives. The load that `leads` must act; the others may be absent.
rules:
  - id: asce7.load_combinations
    title: Load combinations
    clause: {7-02 to 7-05: 2.3.2 and 2.4.1}
    defines:
      - {name: listed_method, title: design method of a listed combination, options: [LRFD, ASD]}
      - {name: leading_load, title: variable gravity load that leads a listed combination, options: [none, live, roof]}
      - {name: factor_on_D, title: listed factor on dead load, symbol: f_D}
      - {name: factor_on_Ev, title: listed factor on the vertical seismic effect, symbol: f_Ev}
      - {name: factor_on_L, title: listed factor on live load, symbol: f_L}
      - {name: factor_on_Lr, title: listed factor on roof live load, symbol: f_Lr}
      - {name: factor_on_S, title: listed factor on snow, symbol: f_S}
      - {name: factor_on_R, title: listed factor on rain, symbol: f_R}
      - {name: factor_on_W, title: listed factor on wind, symbol: f_W}
      - {name: factor_on_Eh, title: listed factor on the horizontal seismic effect, symbol: f_Eh}
    per: [code_combination]
    table:
      each: [code_combination]
      rows:
        #                                                             leads D    Ev     L     Lr    S     R     W     Eh
        - [(1) 1.4D,                                            LRFD, none, 1.4, 0,     0,    0,    0,    0,    0,    0]
        - [(2) 1.2D + 1.6L + 0.5(Lr or S or R),                 LRFD, live, 1.2, 0,     1.6,  0.5,  0.5,  0.5,  0,    0]
        - [(3) 1.2D + 1.6(Lr or S or R) + L,                    LRFD, roof, 1.2, 0,     1,    1.6,  1.6,  1.6,  0,    0]
        - [(3) 1.2D + 1.6(Lr or S or R) + 0.8W,                 LRFD, roof, 1.2, 0,     0,    1.6,  1.6,  1.6,  0.8,  0]
        - [(4) 1.2D + 1.6W + L + 0.5(Lr or S or R),             LRFD, none, 1.2, 0,     1,    0.5,  0.5,  0.5,  1.6,  0]
        - [(5) 1.2D + Ev + Eh + L + 0.2S,                       LRFD, none, 1.2, 1,     1,    0,    0.2,  0,    0,    1]
        - [(6) 0.9D + 1.6W,                                     LRFD, none, 0.9, 0,     0,    0,    0,    0,    1.6,  0]
        - [(7) 0.9D - Ev + Eh,                                  LRFD, none, 0.9, -1,    0,    0,    0,    0,    0,    1]
        - [(1) D,                                               ASD,  none, 1,   0,     0,    0,    0,    0,    0,    0]
        - [(2) D + L,                                           ASD,  live, 1,   0,     1,    0,    0,    0,    0,    0]
        - [(3) D + (Lr or S or R),                              ASD,  roof, 1,   0,     0,    1,    1,    1,    0,    0]
        - [(4) D + 0.75L + 0.75(Lr or S or R),                  ASD,  roof, 1,   0,     0.75, 0.75, 0.75, 0.75, 0,    0]
        - [(5) D + W,                                           ASD,  none, 1,   0,     0,    0,    0,    0,    1,    0]
        - [(5) D + 0.7Ev + 0.7Eh,                               ASD,  none, 1,   0.7,   0,    0,    0,    0,    0,    0.7]
        - [(6) D + 0.75W + 0.75L + 0.75(Lr or S or R),          ASD,  none, 1,   0,     0.75, 0.75, 0.75, 0.75, 0.75, 0]
        - [(6) D + 0.525(Ev + Eh) + 0.75L + 0.75(Lr or S or R), ASD,  none, 1,   0.525, 0.75, 0.75, 0.75, 0.75, 0,    0.525]
        - [(7) 0.6D + W,                                        ASD,  none, 0.6, 0,     0,    0,    0,    0,    1,    0]
        - [(8) 0.6D - 0.7Ev + 0.7Eh,                            ASD,  none, 0.6, -0.7,  0,    0,    0,    0,    0,    0.7]
    note: The wind factor is that for pressures which include the directionality factor.
    verification: {status: two sources, source: study notes and design guides on 7-05, unconfirmed: [7-02]}
    examples:
      - at: {code_combination: (4) 1.2D + 1.6W + L + 0.5(Lr or S or R)}
        expect: {factor_on_D: 1.20, factor_on_W: 1.60, factor_on_L: 1.00, factor_on_S: 0.50}
        source: Farquhar Park report
      - at: {code_combination: (7) 0.6D + W}
        expect: {listed_method: ASD, factor_on_D: 0.60, factor_on_W: 1.00}
        source: Washingtonian report
      - expect:
          listed_method: [LRFD, LRFD, LRFD, LRFD, LRFD, LRFD, LRFD, LRFD, ASD, ASD, ASD, ASD, ASD, ASD, ASD, ASD, ASD, ASD]
          leading_load: [none, live, roof, roof, none, none, none, none, none, live, roof, roof, none, none, none, none, none, none]
          factor_on_D: [1.40, 1.20, 1.20, 1.20, 1.20, 1.20, 0.90, 0.90, 1, 1, 1, 1, 1, 1, 1, 1, 0.60, 0.60]
          factor_on_Ev: [0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, 0.70, 0, 0.5250, 0, -0.70]
          factor_on_L: [0, 1.60, 1, 0, 1, 1, 0, 0, 0, 1, 0, 0.750, 0, 0, 0.750, 0.750, 0, 0]
          factor_on_Lr: [0, 0.50, 1.60, 1.60, 0.50, 0, 0, 0, 0, 0, 1, 0.750, 0, 0, 0.750, 0.750, 0, 0]
          factor_on_S: [0, 0.50, 1.60, 1.60, 0.50, 0.20, 0, 0, 0, 0, 1, 0.750, 0, 0, 0.750, 0.750, 0, 0]
          factor_on_R: [0, 0.50, 1.60, 1.60, 0.50, 0, 0, 0, 0, 0, 1, 0.750, 0, 0, 0.750, 0.750, 0, 0]
          factor_on_W: [0, 0, 0, 0.80, 1.60, 0, 1.60, 0, 0, 0, 0, 0, 1, 0, 0.750, 0, 1, 0]
          factor_on_Eh: [0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0.70, 0, 0.5250, 0, 0.70]

  - id: asce7.load_combinations
    title: Load combinations
    clause: {7-10: 2.3.2 and 2.4.1}
    defines: &columns
      [listed_method, leading_load, factor_on_D, factor_on_Ev, factor_on_L, factor_on_Lr, factor_on_S, factor_on_R, factor_on_W, factor_on_Eh]
    per: [code_combination]
    table:
      each: [code_combination]
      rows:
        #                                                     leads D    Ev     L     Lr    S     R     W     Eh
        - [(1) 1.4D,                                    LRFD, none, 1.4, 0,     0,    0,    0,    0,    0,    0]
        - [(2) 1.2D + 1.6L + 0.5(Lr or S or R),         LRFD, live, 1.2, 0,     1.6,  0.5,  0.5,  0.5,  0,    0]
        - [(3) 1.2D + 1.6(Lr or S or R) + L,            LRFD, roof, 1.2, 0,     1,    1.6,  1.6,  1.6,  0,    0]
        - [(3) 1.2D + 1.6(Lr or S or R) + 0.5W,         LRFD, roof, 1.2, 0,     0,    1.6,  1.6,  1.6,  0.5,  0]
        - [(4) 1.2D + 1.0W + L + 0.5(Lr or S or R),     LRFD, none, 1.2, 0,     1,    0.5,  0.5,  0.5,  1,    0]
        - [(5) 1.2D + Ev + Eh + L + 0.2S,               LRFD, none, 1.2, 1,     1,    0,    0.2,  0,    0,    1]
        - [(6) 0.9D + 1.0W,                             LRFD, none, 0.9, 0,     0,    0,    0,    0,    1,    0]
        - [(7) 0.9D - Ev + Eh,                          LRFD, none, 0.9, -1,    0,    0,    0,    0,    0,    1]
        - [(1) D,                                       ASD,  none, 1,   0,     0,    0,    0,    0,    0,    0]
        - [(2) D + L,                                   ASD,  live, 1,   0,     1,    0,    0,    0,    0,    0]
        - [(3) D + (Lr or S or R),                      ASD,  roof, 1,   0,     0,    1,    1,    1,    0,    0]
        - [(4) D + 0.75L + 0.75(Lr or S or R),          ASD,  roof, 1,   0,     0.75, 0.75, 0.75, 0.75, 0,    0]
        - [(5) D + 0.6W,                                ASD,  none, 1,   0,     0,    0,    0,    0,    0.6,  0]
        - [(5) D + 0.7Ev + 0.7Eh,                       ASD,  none, 1,   0.7,   0,    0,    0,    0,    0,    0.7]
        - [(6a) D + 0.45W + 0.75L + 0.75(Lr or S or R), ASD,  none, 1,   0,     0.75, 0.75, 0.75, 0.75, 0.45, 0]
        - [(6b) D + 0.525Ev + 0.525Eh + 0.75L + 0.75S,  ASD,  none, 1,   0.525, 0.75, 0,    0.75, 0,    0,    0.525]
        - [(7) 0.6D + 0.6W,                             ASD,  none, 0.6, 0,     0,    0,    0,    0,    0.6,  0]
        - [(8) 0.6D - 0.7Ev + 0.7Eh,                    ASD,  none, 0.6, -0.7,  0,    0,    0,    0,    0,    0.7]
    verification: {status: two sources, source: New York City Building Code section 1605 and an open-source implementation}
    examples:
      - at: {code_combination: (6) 0.9D + 1.0W}
        expect: {factor_on_D: 0.90, factor_on_W: 1.00, factor_on_L: 0}
      - expect:
          listed_method: [LRFD, LRFD, LRFD, LRFD, LRFD, LRFD, LRFD, LRFD, ASD, ASD, ASD, ASD, ASD, ASD, ASD, ASD, ASD, ASD]
          leading_load: [none, live, roof, roof, none, none, none, none, none, live, roof, roof, none, none, none, none, none, none]
          factor_on_D: [1.40, 1.20, 1.20, 1.20, 1.20, 1.20, 0.90, 0.90, 1, 1, 1, 1, 1, 1, 1, 1, 0.60, 0.60]
          factor_on_Ev: [0, 0, 0, 0, 0, 1, 0, -1, 0, 0, 0, 0, 0, 0.70, 0, 0.5250, 0, -0.70]
          factor_on_L: [0, 1.60, 1, 0, 1, 1, 0, 0, 0, 1, 0, 0.750, 0, 0, 0.750, 0.750, 0, 0]
          factor_on_Lr: [0, 0.50, 1.60, 1.60, 0.50, 0, 0, 0, 0, 0, 1, 0.750, 0, 0, 0.750, 0, 0, 0]
          factor_on_S: [0, 0.50, 1.60, 1.60, 0.50, 0.20, 0, 0, 0, 0, 1, 0.750, 0, 0, 0.750, 0.750, 0, 0]
          factor_on_R: [0, 0.50, 1.60, 1.60, 0.50, 0, 0, 0, 0, 0, 1, 0.750, 0, 0, 0.750, 0, 0, 0]
          factor_on_W: [0, 0, 0, 0.50, 1, 0, 1, 0, 0, 0, 0, 0, 0.60, 0, 0.450, 0, 0.60, 0]
          factor_on_Eh: [0, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0.70, 0, 0.5250, 0, 0.70]

  - id: asce7.load_combinations
    title: Load combinations
    clause: {7-16: "2.3.1, 2.3.6, 2.4.1 and 2.4.5"}
    defines: *columns
    per: [code_combination]
    table:
      each: [code_combination]
      rows:
        #                                                    leads D    Ev     L     Lr    S     R     W     Eh
        - [(1) 1.4D,                                   LRFD, none, 1.4, 0,     0,    0,    0,    0,    0,    0]
        - [(2) 1.2D + 1.6L + 0.5(Lr or S or R),        LRFD, live, 1.2, 0,     1.6,  0.5,  0.5,  0.5,  0,    0]
        - [(3) 1.2D + 1.6(Lr or S or R) + L,           LRFD, roof, 1.2, 0,     1,    1.6,  1.6,  1.6,  0,    0]
        - [(3) 1.2D + 1.6(Lr or S or R) + 0.5W,        LRFD, roof, 1.2, 0,     0,    1.6,  1.6,  1.6,  0.5,  0]
        - [(4) 1.2D + 1.0W + L + 0.5(Lr or S or R),    LRFD, none, 1.2, 0,     1,    0.5,  0.5,  0.5,  1,    0]
        - [(5) 0.9D + 1.0W,                            LRFD, none, 0.9, 0,     0,    0,    0,    0,    1,    0]
        - [(6) 1.2D + Ev + Eh + L + 0.2S,              LRFD, none, 1.2, 1,     1,    0,    0.2,  0,    0,    1]
        - [(7) 0.9D - Ev + Eh,                         LRFD, none, 0.9, -1,    0,    0,    0,    0,    0,    1]
        - [(1) D,                                      ASD,  none, 1,   0,     0,    0,    0,    0,    0,    0]
        - [(2) D + L,                                  ASD,  live, 1,   0,     1,    0,    0,    0,    0,    0]
        - [(3) D + (Lr or S or R),                     ASD,  roof, 1,   0,     0,    1,    1,    1,    0,    0]
        - [(4) D + 0.75L + 0.75(Lr or S or R),         ASD,  roof, 1,   0,     0.75, 0.75, 0.75, 0.75, 0,    0]
        - [(5) D + 0.6W,                               ASD,  none, 1,   0,     0,    0,    0,    0,    0.6,  0]
        - [(6) D + 0.45W + 0.75L + 0.75(Lr or S or R), ASD,  none, 1,   0,     0.75, 0.75, 0.75, 0.75, 0.45, 0]
        - [(7) 0.6D + 0.6W,                            ASD,  none, 0.6, 0,     0,    0,    0,    0,    0.6,  0]
        - [(8) D + 0.7Ev + 0.7Eh,                      ASD,  none, 1,   0.7,   0,    0,    0,    0,    0,    0.7]
        - [(9) D + 0.525Ev + 0.525Eh + 0.75L + 0.75S,  ASD,  none, 1,   0.525, 0.75, 0,    0.75, 0,    0,    0.525]
        - [(10) 0.6D - 0.7Ev + 0.7Eh,                  ASD,  none, 0.6, -0.7,  0,    0,    0,    0,    0,    0.7]
    verification: {status: one source, source: the open-source package asce7 and SkyCiv's description of its combinations}
    examples:
      - at: {code_combination: (10) 0.6D - 0.7Ev + 0.7Eh}
        expect: {factor_on_D: 0.60, factor_on_Ev: -0.70, factor_on_Eh: 0.70}
      - expect:
          listed_method: [LRFD, LRFD, LRFD, LRFD, LRFD, LRFD, LRFD, LRFD, ASD, ASD, ASD, ASD, ASD, ASD, ASD, ASD, ASD, ASD]
          leading_load: [none, live, roof, roof, none, none, none, none, none, live, roof, roof, none, none, none, none, none, none]
          factor_on_D: [1.40, 1.20, 1.20, 1.20, 1.20, 0.90, 1.20, 0.90, 1, 1, 1, 1, 1, 1, 0.60, 1, 1, 0.60]
          factor_on_Ev: [0, 0, 0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0.70, 0.5250, -0.70]
          factor_on_L: [0, 1.60, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0.750, 0, 0.750, 0, 0, 0.750, 0]
          factor_on_Lr: [0, 0.50, 1.60, 1.60, 0.50, 0, 0, 0, 0, 0, 1, 0.750, 0, 0.750, 0, 0, 0, 0]
          factor_on_S: [0, 0.50, 1.60, 1.60, 0.50, 0, 0.20, 0, 0, 0, 1, 0.750, 0, 0.750, 0, 0, 0.750, 0]
          factor_on_R: [0, 0.50, 1.60, 1.60, 0.50, 0, 0, 0, 0, 0, 1, 0.750, 0, 0.750, 0, 0, 0, 0]
          factor_on_W: [0, 0, 0, 0.50, 1, 1, 0, 0, 0, 0, 0, 0, 0.60, 0.450, 0.60, 0, 0, 0]
          factor_on_Eh: [0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0.70, 0.5250, 0.70]

  - id: asce7.load_combinations
    title: Load combinations
    clause: {7-22: "2.3.1, 2.3.6, 2.4.1 and 2.4.5"}
    defines: *columns
    per: [code_combination]
    table:
      each: [code_combination]
      rows:
        #                                                        leads D    Ev     L     Lr    S      R     W     Eh
        - [(1a) 1.4D,                                      LRFD, none, 1.4, 0,     0,    0,    0,     0,    0,    0]
        - [(2a) 1.2D + 1.6L + (0.5Lr or 0.3S or 0.5R),     LRFD, live, 1.2, 0,     1.6,  0.5,  0.3,   0.5,  0,    0]
        - [(3a) 1.2D + (1.6Lr or S or 1.6R) + L,           LRFD, roof, 1.2, 0,     1,    1.6,  1,     1.6,  0,    0]
        - [(3a) 1.2D + (1.6Lr or S or 1.6R) + 0.5W,        LRFD, roof, 1.2, 0,     0,    1.6,  1,     1.6,  0.5,  0]
        - [(4a) 1.2D + 1.0W + L + (0.5Lr or 0.3S or 0.5R), LRFD, none, 1.2, 0,     1,    0.5,  0.3,   0.5,  1,    0]
        - [(5a) 0.9D + 1.0W,                               LRFD, none, 0.9, 0,     0,    0,    0,     0,    1,    0]
        - [(6) 1.2D + Ev + Eh + L + 0.15S,                 LRFD, none, 1.2, 1,     1,    0,    0.15,  0,    0,    1]
        - [(7) 0.9D - Ev + Eh,                             LRFD, none, 0.9, -1,    0,    0,    0,     0,    0,    1]
        - [(1a) D,                                         ASD,  none, 1,   0,     0,    0,    0,     0,    0,    0]
        - [(2a) D + L,                                     ASD,  live, 1,   0,     1,    0,    0,     0,    0,    0]
        - [(3a) D + (Lr or 0.7S or R),                     ASD,  roof, 1,   0,     0,    1,    0.7,   1,    0,    0]
        - [(4a) D + 0.75L + 0.75(Lr or 0.7S or R),         ASD,  roof, 1,   0,     0.75, 0.75, 0.525, 0.75, 0,    0]
        - [(5a) D + 0.6W,                                  ASD,  none, 1,   0,     0,    0,    0,     0,    0.6,  0]
        - [(6a) D + 0.45W + 0.75L + 0.75(Lr or 0.7S or R), ASD,  none, 1,   0,     0.75, 0.75, 0.525, 0.75, 0.45, 0]
        - [(7a) 0.6D + 0.6W,                               ASD,  none, 0.6, 0,     0,    0,    0,     0,    0.6,  0]
        - [(8) D + 0.7Ev + 0.7Eh,                          ASD,  none, 1,   0.7,   0,    0,    0,     0,    0,    0.7]
        - [(9) D + 0.525Ev + 0.525Eh + 0.75L + 0.1S,       ASD,  none, 1,   0.525, 0.75, 0,    0.1,   0,    0,    0.525]
        - [(10) 0.6D - 0.7Ev + 0.7Eh,                      ASD,  none, 0.6, -0.7,  0,    0,    0,     0,    0,    0.7]
    note: Snow is mapped at strength level in this edition. Tornado loads are not covered.
    verification: {status: two sources, source: "StructuralTools, SnowLoads.jl and STRUCTURE magazine on the 7-22 snow loads"}
    examples:
      - at: {code_combination: (6) 1.2D + Ev + Eh + L + 0.15S}
        expect: {factor_on_S: 0.150, factor_on_Lr: 0, leading_load: none}
      - expect:
          listed_method: [LRFD, LRFD, LRFD, LRFD, LRFD, LRFD, LRFD, LRFD, ASD, ASD, ASD, ASD, ASD, ASD, ASD, ASD, ASD, ASD]
          leading_load: [none, live, roof, roof, none, none, none, none, none, live, roof, roof, none, none, none, none, none, none]
          factor_on_D: [1.40, 1.20, 1.20, 1.20, 1.20, 0.90, 1.20, 0.90, 1, 1, 1, 1, 1, 1, 0.60, 1, 1, 0.60]
          factor_on_Ev: [0, 0, 0, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0, 0, 0, 0.70, 0.5250, -0.70]
          factor_on_L: [0, 1.60, 1, 0, 1, 0, 1, 0, 0, 1, 0, 0.750, 0, 0.750, 0, 0, 0.750, 0]
          factor_on_Lr: [0, 0.50, 1.60, 1.60, 0.50, 0, 0, 0, 0, 0, 1, 0.750, 0, 0.750, 0, 0, 0, 0]
          factor_on_S: [0, 0.30, 1, 1, 0.30, 0, 0.150, 0, 0, 0, 0.70, 0.5250, 0, 0.5250, 0, 0, 0.100, 0]
          factor_on_R: [0, 0.50, 1.60, 1.60, 0.50, 0, 0, 0, 0, 0, 1, 0.750, 0, 0.750, 0, 0, 0, 0]
          factor_on_W: [0, 0, 0, 0.50, 1, 1, 0, 0, 0, 0, 0, 0, 0.60, 0.450, 0.60, 0, 0, 0]
          factor_on_Eh: [0, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0.70, 0.5250, 0.70]

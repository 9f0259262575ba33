# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-hexene
model: tait
version: 4
software: sonotherm 0.2.0
origins: [published, reconstructed]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 333.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 318.15, T_scale: 15.0, T_c: 503.83, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [649.3419048002179, -14.559428571302192, -0.1553572291846115]
  C: {unit: '1', values: 0.09081663216121114}
  b:
    unit: MPa
    values: [-99.48170411008348, 94.66952022272007, -2.6425477588773814]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 663.745976142, alpha_p_1_K: 0.00143114129251, kappa_T_1_MPa: 0.00179273398016}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 634.627119, alpha_p_1_K: 0.0015620871516, kappa_T_1_MPa: 0.00240604092518}
- {T_K: 318.15, p_MPa: 50.050000000000004, density_kg_m3: 697.457909549, alpha_p_1_K: 0.000986977363066, kappa_T_1_MPa: 0.00103924949017}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 736.613164318, alpha_p_1_K: 0.000809550270657, kappa_T_1_MPa: 0.000669419909522}
- {T_K: 333.15, p_MPa: 100.0, density_kg_m3: 719.124516497, alpha_p_1_K: 0.000783513414229, kappa_T_1_MPa: 0.000747634977376}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0007698, bias_pct: 1.246e-05, rms_pct: 0.001008,
    max_abs_pct: 0.004063}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -1.369e-09
  scatter_pct: 0.003901
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: -8.047e-17
  scatter_pct: 4.248e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: -1.077e-15
  scatter_pct: 8.108e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-hexene/surface@4, digest: 'sha256:357fddca72deb48afff9b93a910426d21fb0c9bfb8d0dab94e58dfd55adb8370'}
- {ref: 1-hexene/isobar@3, digest: 'sha256:85a07b40f4de3297c35dba35e88fca37e9a61329c48ab763a4f6719a332aa0f7'}
substance:
  critical_temperature_K: {value: 503.83, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 318.15, T_scale: 15.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [8.95e-07, 5.22e-07, 2.754e-06, 3.792e-06, 3.41e-07, -3.18e-07, 7.0e-09]
      - [1.948e-06, -1.3335e-05, -1.6069e-05, -6.76e-07, -5.5e-08, -1.42e-07, 2.2e-08]
      - [-4.95e-07, 1.707e-06, 1.553e-06, -5.97e-07, 2.8e-08, -1.8e-08, 6.0e-09]
      - [-1.468e-06, -8.86e-07, 3.91e-07, -1.66e-07, 2.1e-08, -5.0e-09, 1.0e-09]
      - [-1.7e-08, 3.8e-08, 3.1e-08, -1.8e-08, 5.0e-09, -1.0e-09, 0.0]
      - [6.0e-09, 7.0e-09, -1.0e-09, -2.0e-09, 0.0, -0.0, -0.0]
      - [1.0e-09, 1.0e-09, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, -0.0, -0.0, -0.0, -0.0, -0.0, -0.0]
    - - [-3.745e-06, 2.545e-06, -5.205e-06, -1.1013e-05, 3.85e-07, -1.02e-07, 1.1e-08]
      - [-8.688e-06, 2.9715e-05, 3.2849e-05, -4.823e-06, 7.66e-07, -1.16e-07, 1.6e-08]
      - [-7.63e-07, 2.89e-06, 2.672e-06, -7.66e-07, 1.86e-07, -3.5e-08, 5.0e-09]
      - [-5.08e-07, -3.04e-07, 1.32e-07, -6.0e-08, 2.4e-08, -5.0e-09, 1.0e-09]
      - [-4.2e-08, -2.9e-08, 6.0e-09, -5.0e-09, 2.0e-09, -1.0e-09, 0.0]
      - [-2.0e-09, -1.0e-09, 1.0e-09, 0.0, 0.0, 0.0, 0.0]
      - [-0.0, -0.0, -0.0, -0.0, -0.0, -0.0, -0.0]
      - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-2.219246708520325e-06, 2.0285418366377797e-06, -3.0934573805428533e-07, 0.00034059116529820064, 0.05952388216219498,
      0.03446623644442478, -0.11724408718074204]
    - [1.3530518078402762e-06, 4.828430881249575e-06, 1.6502114950872875e-07, 0.0002381018824258319, -1.0253855358669404,
      1.517850370208939, -0.4817358377997927]
    - [5.622767412469996e-07, -1.1551484079317528e-05, -2.412553228397162e-07, -1.246284622700448e-05, 1.7442047194882555,
      -2.502167263734451, 0.8915517314595568]
    - [-1.1434226516151647e-06, -2.0856993285832577e-05, 8.737028127310621e-07, -3.480096426077708e-05, 4.059857683899969,
      -5.253542532940876, 1.686392413888514]
    - [-2.039500915036915e-06, -2.3793906725723415e-06, -2.913809908378136e-06, 1.5708095322249154e-05, -0.6602860849149947,
      0.8294823708300371, -0.25694276886381945]
    choice_of_form:
    - [-3.3806970087625755e-06, 6.804015722168555e-05, 8.172597249922716e-06, 2.356240031507421e-05, -1.9171812006367324,
      2.5089208962255287, -0.8138408547880686]
    density_kg_m3:
    - [0.0020701896675926327, -0.12241689417806988, 0.05450514468541688, 0.0011327326678803918, -2.2378111407046184,
      5.592705454601317, -2.4751875033735313]
    - [-0.11003514901907507, 0.12077424938507791, 0.046624569302364326, 0.0004456820458304196, -2.974669230519952,
      6.251514972257571, -2.599347439402893]
    - [0.3071273151171213, 0.0364454694000044, 0.008723784794409889, 1.4382868634964542e-05, -0.6902587348925917,
      1.3452194072056816, -0.5361533847270409]
    cp_J_kgK:
    - [-1.6222220424594418e-07, 5.372747657772651e-07, 4.2568257544437557e-07, 7.639376287252936e-05, 0.4537347338223761,
      -0.45071731608513205, 0.07727428934792759]
    - [7.431510501237327e-07, 1.2146436481081986e-05, 1.1333657745805807e-06, 0.00018131394813083597, -2.0388455211307455,
      3.07123917872057, -1.0841717958562918]
    - [-7.821998176383207e-07, -2.2811800624309907e-05, -8.965382220721347e-08, -4.4171621389762556e-05, 4.510192553444251,
      -5.871413031960077, 1.897744159030474]
digest: sha256:fb59caf97656210ad77f390938040b5e86dbdafe5517d3ee1c48bf408b22a358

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
  C: {unit: '1', values: 0.09081663390274793}
  b:
    unit: MPa
    values: [-99.48199926823519, 94.66989805290396, -2.6426681017805618]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 663.745976142, alpha_p_1_K: 0.00143114129251, kappa_T_1_MPa: 0.0017927340011}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 634.627119, alpha_p_1_K: 0.0015620871516, kappa_T_1_MPa: 0.0024060409073}
- {T_K: 318.15, p_MPa: 50.050000000000004, density_kg_m3: 697.457909404, alpha_p_1_K: 0.000986977396412, kappa_T_1_MPa: 0.00103924949461}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 736.6131655, alpha_p_1_K: 0.000809550424529, kappa_T_1_MPa: 0.000669419921746}
- {T_K: 333.15, p_MPa: 100.0, density_kg_m3: 719.124516904, alpha_p_1_K: 0.000783513300976, kappa_T_1_MPa: 0.000747634986681}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0007699, bias_pct: 1.246e-05, rms_pct: 0.001008,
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
- {ref: 1-hexene/surface@4, digest: 'sha256:ec59327fb36b2f5aa151e5643476ec7fabebc96f01f454a122b170fc995894c1'}
- {ref: 1-hexene/isobar@3, digest: 'sha256:e9de4cb797db2ebcad64c2472e73b6b7891be192a1ce644e9e6bea506b8f4c8a'}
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
    - - [8.95e-07, 5.23e-07, 2.754e-06, 3.793e-06, 3.41e-07, -3.18e-07, 7.0e-09]
      - [1.948e-06, -1.3335e-05, -1.6069e-05, -6.76e-07, -5.5e-08, -1.42e-07, 2.2e-08]
      - [-4.95e-07, 1.707e-06, 1.553e-06, -5.97e-07, 2.8e-08, -1.8e-08, 6.0e-09]
      - [-1.468e-06, -8.86e-07, 3.9e-07, -1.66e-07, 2.0e-08, -5.0e-09, 1.0e-09]
      - [-1.7e-08, 3.8e-08, 3.2e-08, -1.8e-08, 5.0e-09, -1.0e-09, 0.0]
      - [6.0e-09, 7.0e-09, -1.0e-09, -2.0e-09, 0.0, -0.0, -0.0]
      - [1.0e-09, 1.0e-09, 0.0, 0.0, 0.0, 0.0, 0.0]
      - [0.0, -0.0, -0.0, -0.0, -0.0, -0.0, -0.0]
    - - [-3.745e-06, 2.545e-06, -5.205e-06, -1.1013e-05, 3.85e-07, -1.02e-07, 1.1e-08]
      - [-8.688e-06, 2.9715e-05, 3.2848e-05, -4.824e-06, 7.66e-07, -1.16e-07, 1.6e-08]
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
    - [-2.2193319588008745e-06, 2.03950173055976e-06, -3.0966476067227733e-07, 0.0003405911412819159, 0.05952262222619305,
      0.034467984400051214, -0.11724469816335018]
    - [1.3435427966974066e-06, 4.817406650541436e-06, 1.676688932766241e-07, 0.00023810189580081314, -1.0253825452760301,
      1.5178463963391775, -0.4817345175640728]
    - [5.623080140942057e-07, -1.1551174917662952e-05, -2.4194319640534307e-07, -1.2462856845909905e-05, 1.7442022833877673,
      -2.5021641625835978, 0.8915507424116107]
    - [-1.1583932323301148e-06, -2.0860754274216965e-05, 8.788819734233054e-07, -3.480093034038645e-05, 4.059858900399165,
      -5.253543954552265, 1.6863928280410367]
    - [-2.0316971188472247e-06, -2.381813987471996e-06, -2.9149452334615338e-06, 1.570816474584428e-05, -0.6602866032668284,
      0.8294829788817999, -0.2569429223447422]
    choice_of_form:
    - [-3.3751018747492984e-06, 6.804986989259581e-05, 8.169691170306985e-06, 2.356239012565599e-05, -1.91718186053532,
      2.508921717561272, -0.8138411102722795]
    density_kg_m3:
    - [0.0020701302207513234, -0.12241603706119267, 0.054505149657727694, 0.001132732339285357, -2.2377369156136293,
      5.59261046746282, -2.475157260375141]
    - [-0.11003518029740848, 0.12077431515364978, 0.04662458808183154, 0.00044568235464045956, -2.9746405995880925,
      6.251479687437019, -2.5993365103683477]
    - [0.30712731446405545, 0.03644547152064769, 0.008723786026319525, 1.4382876528331992e-05, -0.6902582543891156,
      1.3452188551686046, -0.5361532251205565]
    cp_J_kgK:
    - [-1.5564988604584257e-07, 5.3299847299308e-07, 4.2626328166895337e-07, 7.639382500880042e-05, 0.45375592814055765,
      -0.45074442237449985, 0.0772829682239932]
    - [7.80628034967553e-07, 1.2127414826008224e-05, 1.1354296895285305e-06, 0.00018131380539816207, -2.038824033536016,
      3.071211409065922, -1.0841628537874737]
    - [-7.806129565027549e-07, -2.280867185303354e-05, -9.794723093403079e-08, -4.417163999481192e-05, 4.5101835179997,
      -5.871401516104659, 1.8977404867087175]
digest: sha256:e0fe9507ee4238f0adc581074956212bbf4a487c8e17696a6a85ead52e0040cb

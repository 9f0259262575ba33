# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-hexadecene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, estimated, reconstructed]
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 720.66, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [729.4260363683317, -45.49441416464489, -0.7074802646767503]
  C: {unit: '1', values: 0.08629649247609779}
  b:
    unit: MPa
    values: [-92.42038475859214, 80.73779783431736, -0.2607306165090875]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 774.212970268, alpha_p_1_K: 0.000875915886953, kappa_T_1_MPa: 0.000879327464252}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 683.224141939, alpha_p_1_K: 0.0010562897932, kappa_T_1_MPa: 0.00209017957111}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 767.297534258, alpha_p_1_K: 0.000700606255563, kappa_T_1_MPa: 0.000791594051748}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 824.145366009, alpha_p_1_K: 0.000581554600042, kappa_T_1_MPa: 0.000463858332773}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 764.322856814, alpha_p_1_K: 0.000548706025812, kappa_T_1_MPa: 0.000683774944819}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0002268, bias_pct: -5.122e-06, rms_pct: 0.0003369,
    max_abs_pct: 0.001824}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:2705471f39b6c6606e48444d728d7669b49d93e6851bb797d0d0782dfa750b77
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004051
  scatter_pct: 0.004137
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:217c849b9373147ca32974db861e3e88e74ed513448a2fb970026fc510a27179
  u_pct: 0.1
  u_stated: true
  bias_pct: -8.79e-15
  scatter_pct: 3.394e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e60600362524dcd48a8b313b3c1ab6df249576a8997439cc5fbd9d45903f0e08
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.594e-10
  scatter_pct: 0.0001031
  discordant: false
left_out: []
built_on:
- {ref: 1-hexadecene/surface@1, digest: 'sha256:5ec21523f52ee104e8a934555538f394c63cb5cdbc7f9c6264fb4ba776405e3f'}
- {ref: 1-hexadecene/isobar@1, digest: 'sha256:6652c9fb49366dd5c2ed022aa64e1e01224167fd4fc4086d68f6ecabf02c4b8c'}
substance:
  critical_temperature_K: {value: 720.66, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 3.3691313682583954e-06, kappa_T_1_MPa: 0.0001439657237613582}
  absolute_lack_of_fit: {alpha_p_1_K: 4.1461723956140045e-07}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [1.0198792555884242e-07, 5.976308605344558e-08, 5.207738763045759e-09, -0.00044443408264660913, -0.23144660596386787,
      0.23964819785438862, -0.002274743473447795]
    - [7.724403963433879e-09, 2.4410821267237275e-08, -1.4897401480221212e-08, 8.680768240211229e-05, -0.03643572109320987,
      0.3525443388362157, -0.15823627222199405]
    - [-6.567901276449974e-08, 6.944006349253596e-09, -1.6080217244086545e-09, -0.00016353811391026893, 0.2493516090806704,
      -0.23149292130587812, -0.0003864369734557405]
    density_kg_m3:
    - [0.6907539544854482, -0.08113937505534607, 0.0017066471653835605, -2.6152647873882482e-05, -0.026930879277730514,
      0.022540872050918086, 0.0026340431998970355]
    - [0.23435370339868172, 0.09755607953348035, -0.007232410669075979, -7.434533112569625e-05, -0.05748054530205559,
      0.057869080915157974, -0.011702545525744228]
    choice_of_form:
    - [9.62369816248046e-06, 1.1867821224213353e-07, -2.501455245297868e-05, -1.988321934558922e-08, 0.03212200685540772,
      -0.033866560557581485, 0.008863358728466062]
    cp_J_kgK:
    - [-6.678638542796163e-06, 5.475567656150249e-07, -7.365098506993375e-08, -0.00013366907073669634, -0.598569152863235,
      0.48563635466648203, -0.04472997858622415]
    - [-1.2116579374093583e-07, -4.491035600086275e-08, 3.6566600350319907e-09, 1.886212579671118e-05, -0.2419131918672277,
      0.38742085936122406, -0.12901072234128724]
digest: sha256:ebb695696aee412c1f09e4f3c1b2cf3e763be3580b8a59dae62e9427541a17e7

# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-hexene
model: tait
version: 2
software: sonotherm 0.1.0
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
  C: {unit: '1', values: 0.09081661651723771}
  b:
    unit: MPa
    values: [-99.47979238743929, 94.6670355381295, -2.6417451765420075]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 663.745976142, alpha_p_1_K: 0.00143114129251, kappa_T_1_MPa: 0.00179273370312}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 634.627119, alpha_p_1_K: 0.0015620871516, kappa_T_1_MPa: 0.00240604116856}
- {T_K: 318.15, p_MPa: 50.050000000000004, density_kg_m3: 697.457909152, alpha_p_1_K: 0.000986976938607, kappa_T_1_MPa: 0.00103924942477}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 736.613151261, alpha_p_1_K: 0.000809549049061, kappa_T_1_MPa: 0.000669419786336}
- {T_K: 333.15, p_MPa: 100.0, density_kg_m3: 719.124514689, alpha_p_1_K: 0.000783513792486, kappa_T_1_MPa: 0.000747634902765}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0007696, bias_pct: 1.247e-05, rms_pct: 0.001008,
    max_abs_pct: 0.004083}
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
- {ref: 1-hexene/surface@2, digest: 'sha256:080fba96f4735eb825476d8e9dd0ec4a5a004b2a7d40459fda578309a2a49547'}
- {ref: 1-hexene/isobar@1, digest: 'sha256:3539a6b86c6479cf240ec8a42de8b00fde8befbd7581b9bd049e19db4f2f1164'}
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
    - - [8.95e-07, 5.23e-07, 2.754e-06, 3.795e-06, 3.44e-07, -3.15e-07, 1.0e-08]
      - [1.948e-06, -1.3334e-05, -1.6067e-05, -6.82e-07, -6.2e-08, -1.48e-07, 1.8e-08]
      - [-4.94e-07, 1.709e-06, 1.556e-06, -5.9e-07, 3.5e-08, -1.2e-08, 1.0e-08]
      - [-1.469e-06, -8.91e-07, 3.84e-07, -1.74e-07, 1.4e-08, -9.0e-09, -3.0e-09]
      - [-1.4e-08, 4.6e-08, 3.9e-08, -1.1e-08, 1.1e-08, 3.0e-09, 3.0e-09]
      - [3.0e-09, 1.0e-09, -7.0e-09, -7.0e-09, -3.0e-09, -2.0e-09, -1.0e-09]
      - [3.0e-09, 6.0e-09, 4.0e-09, 3.0e-09, 2.0e-09, 1.0e-09, 1.0e-09]
      - [-1.0e-09, -2.0e-09, -2.0e-09, -1.0e-09, -1.0e-09, -0.0, -0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [2.4846612007023855e-06, -1.5478313685101772e-06, 1.9678224318901406e-07, -0.00033119691351099197, -0.16895253796939053,
      0.12051531080383662, 0.06504329691147713]
    - [1.7268754763775422e-06, 1.0341482767094933e-05, -1.4400150317484125e-06, 0.00012903287934528507, -1.6940449104856121,
      2.3609064693386617, -0.7917237673661259]
    - [-8.789279718018646e-07, 4.8446079108753775e-06, -2.9598878629574603e-06, -0.00010062117507530619, -1.5794023360240699,
      2.0299847082309572, -0.6853184808611101]
    - [2.8798197456518718e-06, 6.599675445983645e-06, -2.2596929176170154e-06, 6.789609341660207e-05, -1.4751101033917389,
      1.7951096360394119, -0.5162994660173299]
    - [7.540944877074725e-07, -4.1767050763634435e-07, -2.0690656933670124e-06, 1.68204046863215e-07, -0.041765418703823484,
      0.048837939940767856, -0.01426722319105213]
    choice_of_form:
    - [-4.053397803752864e-06, 6.682194052720602e-05, 9.694736000945518e-06, 2.1274550181262406e-05, -1.540410283160245,
      2.026316985808348, -0.6600480185989801]
    - [-6.118123404798518e-07, 5.703011229906364e-06, 1.4125452603410916e-06, -2.492506535431085e-07, 0.09939049520209856,
      -0.12604414205102515, 0.0398353291521717]
    density_kg_m3:
    - [-0.3188486481960325, 0.009436161740339717, 1.6981684987081222e-05, 1.2990067127354147e-05, 0.018882782472225534,
      -0.016486274750951675, -0.002158154259710005]
    - [-0.06119712318849392, -0.010559521482655565, 0.0003157368918471442, 3.6713373583873925e-05, 0.045430288449368854,
      -0.046690987929595716, 0.01010792955504547]
    - [-0.0012296411733361153, 0.0008428040459754149, 0.00048810834241719855, 5.676356642990661e-06, -0.029206098795866053,
      0.0627653284563076, -0.02633694619823657]
    cp_J_kgK:
    - [-4.0521393503904085e-07, 3.538177904865303e-07, 2.614859421782904e-07, 6.0306878075358024e-05, 0.4498710951818356,
      -0.4871386774340462, 0.09837212437399984]
    - [-7.437505246767288e-08, -7.90847515482186e-07, -1.3214753597106865e-07, -2.054413867741219e-05, 0.1147394458605011,
      -0.19979838734349878, 0.07551011658955897]
digest: sha256:31c1dadff9c26a5220204fc58b81e6376a78fde3b755443baf9bc4bf8ceb4eea

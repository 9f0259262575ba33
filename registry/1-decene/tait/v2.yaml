# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-decene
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
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 616.89, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [680.9554415773986, -53.86411424768917, -1.8850337875654448]
  C: {unit: '1', values: 0.08805937717024856}
  b:
    unit: MPa
    values: [-84.14559649183926, 73.21791654894989, 2.8863774610143387]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 732.934522038, alpha_p_1_K: 0.00105149589485, kappa_T_1_MPa: 0.00114511057413}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 625.206293542, alpha_p_1_K: 0.00141821944134, kappa_T_1_MPa: 0.00337579637199}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 727.520475614, alpha_p_1_K: 0.0008246999342, kappa_T_1_MPa: 0.00097295432601}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 790.916951437, alpha_p_1_K: 0.000653270777772, kappa_T_1_MPa: 0.000537474980015}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 725.865511126, alpha_p_1_K: 0.000586034524326, kappa_T_1_MPa: 0.000811498692454}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0003097, bias_pct: 1.171e-05, rms_pct: 0.000429,
    max_abs_pct: 0.001796}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:702a0a43fbf972989ea7831d4dc9524b5d833da7fbbc07232cdf15a9a0931ab5
  u_pct: 0.5
  u_stated: true
  bias_pct: -1.396e-09
  scatter_pct: 0.00561
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: -7.635e-16
  scatter_pct: 5.301e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:4c35357728e631599bfba1396a574f59c1ee0ea1e0769da2225b179cb4ea40ee
  u_pct: 1.0
  u_stated: true
  bias_pct: 1.53e-14
  scatter_pct: 0.0001044
  discordant: false
left_out: []
built_on:
- {ref: 1-decene/surface@2, digest: 'sha256:1cc6c1a7372a25347e3a96f7758aad3ddb079d1dd7cde99d9383b8bf94ecb60d'}
- {ref: 1-decene/isobar@1, digest: 'sha256:47c326a372a7cb505c98b0de8cad960218402db119512f00394c4d270461eb53'}
substance:
  critical_temperature_K: {value: 616.89, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 368.15, T_scale: 65.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [2.5e-08, -7.253e-07, -3.235e-07, 5.807e-07, -2.857e-07, -3.686e-07, 6.93e-08]
      - [7.361e-07, 1.7999e-06, 1.638e-06, 1.0607e-06, -1.282e-07, -4.975e-07, 1.142e-07]
      - [-7.925e-07, -2.2233e-06, -1.4866e-06, 2.689e-07, 6.22e-08, -1.955e-07, 6.49e-08]
      - [2.4889e-06, 3.4124e-06, 4.486e-07, -4.591e-07, -6.04e-08, -5.06e-08, 2.47e-08]
      - [-2.5614e-06, -2.6203e-06, 1.533e-07, 2.011e-07, -2.14e-08, -4.5e-09, 5.4e-09]
      - [-4.113e-07, -1.0692e-06, -4.794e-07, 1.518e-07, -2.18e-08, 5.2e-09, 2.0e-10]
      - [8.495e-07, 6.274e-07, -1.729e-07, 2.88e-08, -1.61e-08, 3.9e-09, -5.0e-10]
      - [1.983e-07, 1.925e-07, 1.16e-08, 1.01e-08, -5.5e-09, 1.5e-09, -4.0e-10]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-2.1223470637071697e-06, 2.913482733015523e-06, -3.1169602383696663e-06, 0.000388249509494443, 0.16410501182166992,
      -0.12088654446124913, -0.05334742081609834]
    - [-3.3238277516993653e-06, 1.6904905746831787e-05, 1.333728244898788e-06, 8.030792181602999e-05, -0.255047395054668,
      0.5538175561392841, -0.22576111466150336]
    - [2.555023781609819e-08, -9.419695524227035e-06, -3.3533248570909065e-06, -0.00012338775329512732, 0.19092427492329012,
      -0.1699561537690567, -0.011348497637357248]
    - [-1.543790254978671e-06, 6.960495465920518e-07, 3.7707222779366397e-06, -7.029080806107659e-07, -0.09319481341786681,
      0.11149974366058381, -0.03345406932109676]
    choice_of_form:
    - [-1.337335386720559e-05, 2.503363852070643e-07, 3.459289161161605e-05, 3.360761087782874e-08, -0.02720218152470106,
      0.03389681294081157, -0.010484582770562209]
    density_kg_m3:
    - [-1.2147795591871544, 0.19595195759516443, -0.0045658631750041204, 2.343486946856878e-05, 0.02124723179953895,
      -0.005896668609522392, -0.019081654471548214]
    - [-0.6157188504259431, -0.14832216086617067, 0.017348503472649348, 0.00014571983906560868, 0.17603602511483604,
      -0.18821904156309854, 0.03969981254667052]
    cp_J_kgK:
    - [-1.1402885692811593e-06, -1.309262142032647e-07, 5.095616200506692e-06, 4.8840960980125275e-05, 0.3233053044845697,
      -0.3293611340307668, 0.06020469228316024]
    - [2.9616011163379492e-08, -2.1176536169597975e-06, 1.0736097692366383e-06, -8.70553546787807e-06, 0.11452149784381983,
      -0.1831229305791569, 0.06585987277041853]
digest: sha256:58767c25c73f51908ffd3205942b9c9d0dd2ac91c8eb6b303f7ebf33bf125faf

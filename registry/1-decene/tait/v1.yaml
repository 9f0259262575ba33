# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-decene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, reconstructed]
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
    values: [680.9554415774008, -53.864114247689365, -1.8850337875655143]
  C: {unit: '1', values: 0.08806164144857404}
  b:
    unit: MPa
    values: [-84.15686486858671, 73.23313989697846, 2.882005317226964]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 732.934522038, alpha_p_1_K: 0.00105149589485, kappa_T_1_MPa: 0.00114511611441}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 625.206293542, alpha_p_1_K: 0.00141821944134, kappa_T_1_MPa: 0.00337568330519}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 727.520268961, alpha_p_1_K: 0.000824711710065, kappa_T_1_MPa: 0.000972959300388}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 790.917673786, alpha_p_1_K: 0.000653284151697, kappa_T_1_MPa: 0.000537484410901}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 725.865032014, alpha_p_1_K: 0.000586044846196, kappa_T_1_MPa: 0.000811509074484}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0002713, bias_pct: 1.225e-05, rms_pct: 0.0003671,
    max_abs_pct: 0.001502}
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
  bias_pct: -0.0002833
  scatter_pct: 0.00555
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: -3.307e-13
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
  bias_pct: 1.633e-10
  scatter_pct: 0.0001044
  discordant: false
left_out: []
built_on:
- {ref: 1-decene/surface@1, digest: 'sha256:a1db267809aad284d7e927f069eac3065c2d9c8fcb5e07577dbaa5e3423c8f1c'}
- {ref: 1-decene/isobar@1, digest: 'sha256:47c326a372a7cb505c98b0de8cad960218402db119512f00394c4d270461eb53'}
substance:
  critical_temperature_K: {value: 616.89, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 3.6714470351788347e-06, kappa_T_1_MPa: 0.00012655764763246913}
  absolute_lack_of_fit: {alpha_p_1_K: 3.236744362691438e-07}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [1.8003088052515685e-07, 4.27890045241938e-07, -8.050616852323493e-08, -0.00038823767036373955, -0.1646456689807318,
      0.12163947613446417, 0.05309534690457212]
    - [-2.0419591829076916e-08, 5.26613285713503e-08, -4.026725033741788e-08, 8.086336187811923e-05, -0.261935252929776,
      0.5632310592666018, -0.22880135479034638]
    - [3.055455187786129e-08, 1.987151349706488e-08, -1.4738991752855022e-09, 0.0001230943543405339, -0.1857001770615542,
      0.16318163644291045, 0.013454584637174544]
    density_kg_m3:
    - [1.214824677603425, -0.19594147942565857, 0.004562875234477423, -2.344519370638471e-05, -0.02138162610382186,
      0.00605829484048127, 0.019034497209419715]
    - [0.6156284904172638, 0.14833808493674794, -0.017344538096734897, -0.00014573087898688293, -0.17562627893237517,
      0.18772911705059148, -0.03955798131703719]
    choice_of_form:
    - [1.2986333211850814e-05, 4.867781225271018e-08, -3.3737134645544496e-05, -6.147821950559926e-09, 0.026375906234961426,
      -0.03283558861368094, 0.010153333293189928]
    cp_J_kgK:
    - [-8.365246983761316e-07, 9.271014325695929e-08, -2.6552777840624284e-08, -4.886105207493977e-05, -0.3226177777352318,
      0.3285211711732142, -0.059954096930488525]
    - [-3.533903744988087e-08, 2.1140572507464747e-08, 9.721544150746466e-10, 8.706691116761767e-06, -0.11449881066401485,
      0.18309414309205949, -0.06585089762603101]
digest: sha256:af4fbe52d64047b14a5b330742a9613076bcc40e7cc63c88490a1d204b28a87a
